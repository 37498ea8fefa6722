import { describeHolder } from "@core/links";
import { describeAnswer, maskEmbedded } from "@core/report";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Boundary } from "../inspector/parts/Boundary.tsx";
import { IconButton } from "../inspector/parts/IconButton.tsx";
import { Text } from "../inspector/parts/Text.tsx";
import { send } from "./client.ts";
import { LinkInspector } from "./LinkInspector.tsx";
import type { Selection } from "./model/protocol.ts";

/** The selected link. `children` are buttons for its heading. */
export default function Detail({ selection, children }: { selection: Selection; children: ReactNode }) {
  const { link, context, page, peers } = selection;
  return (
    <section aria-label="Selected link" className="flex min-h-0 flex-1 flex-col">
      <div className="flex shrink-0 items-center gap-1 border-b border-line bg-bar pr-1 pl-2">
        <span className="min-w-0 flex-1 truncate">
          <code className="text-scheme">
            <Text>{describeHolder(link)}</Text>
          </code>{" "}
          {link.answer && <b className="font-semibold">{describeAnswer(link.answer)} </b>}
          <bdi>
            <Text>{maskEmbedded(link.text)}</Text>
          </bdi>
        </span>
        {children}
        <IconButton icon={X} label="Close details" onClick={() => send({ type: "select", key: null })} />
      </div>
      <div className="relative min-h-0 flex-1 overflow-y-auto px-2 *:last:pb-2 before:block before:h-1.5">
        <Boundary name="detail view" resetKey={selection.key}>
          {selection.reason && <p className="mb-1.5 text-muted">{selection.reason}</p>}
          <LinkInspector link={link} context={context} page={page} peer={peers[0]} />
        </Boundary>
      </div>
    </section>
  );
}
