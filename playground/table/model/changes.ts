import type { TabSession } from "@core/page";
import type { Command } from "./protocol.ts";

export type Change = Exclude<
  Command,
  {
    type:
      | "export"
      | "copy"
      | "plan"
      | "traced"
      | "traceable"
      | "window"
      | "pick"
      | "select"
      | "move"
      | "select-all"
      | "collapse"
      | "view";
  }
>;

/** Carries out a command that changes the links, or what is known of them. */
export function applyChange(session: TabSession, change: Change): void {
  const { links, traffic, preserved } = session;
  switch (change.type) {
    case "document":
      session.setDocument(change.document, change.context, change.top);
      break;
    case "links":
      links.change(change.document, change.added, change.removed);
      break;
    case "drop":
      if (change.left && links.has(change.document)) preserved.keep([change.document]);
      links.drop(change.document);
      break;
    case "leave":
      session.leave(change.time);
      break;
    case "reloaded":
      session.reloaded();
      break;
    case "clear":
      session.clear();
      break;
    case "preserve":
      links.isLive = true;
      preserved.isOn = change.isOn;
      break;
    case "requests":
      traffic.add(change.exchanges, change.fresh);
      break;
    case "module":
      traffic.updates.noteModule(change.url, change.code, change.time);
      break;
    case "answers":
      for (const exchange of change.exchanges) traffic.knowledge.add(exchange);
      break;
    case "checked":
      for (const result of change.results) traffic.knowledge.addChecked(result, change.time);
      break;
    case "choices":
      links.setChoices(change.choices);
      break;
  }
}
