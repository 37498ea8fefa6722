import { excerpt } from "@core/text";
import * as Menu from "@radix-ui/react-context-menu";
import { type ReactNode, use } from "react";
import { addRule } from "../inspector/settings/store.ts";
import { copySelected } from "./client.ts";
import type { Line, LinkLine } from "./model/protocol.ts";
import { TabContext } from "./tab.ts";

function Item({ onSelect, children }: { onSelect: () => void; children: ReactNode }) {
  return (
    <Menu.Item
      onSelect={onSelect}
      className="cursor-default truncate px-3 py-1 outline-none data-highlighted:bg-chosen"
    >
      {children}
    </Menu.Item>
  );
}

const Separator = () => <Menu.Separator className="my-1 border-t border-line" />;

function RuleItems({ line: { code, ignoring, doubted } }: { line: LinkLine }) {
  if (code === null) return null;
  return (
    <>
      <Separator />
      {ignoring.map(({ where, rule }) => (
        <Item key={where} onSelect={() => addRule(rule)}>
          Ignore {code} {where}
        </Item>
      ))}
      {doubted && <Item onSelect={() => addRule({ action: "trust", host: doubted })}>Trust {excerpt(doubted)}</Item>}
    </>
  );
}

interface Props {
  /** The line with the cursor. */
  readonly line: Line | undefined;
  readonly selected: number;
  /** The grid. */
  readonly children: ReactNode;
}

/** The context menu of the grid, for the selected lines. */
export function RowMenu({ line, selected, children }: Props) {
  const tab = use(TabContext);
  const link = line?.kind === "link" && selected === 1 ? line : null;
  const copyFinding = async () => {
    await tab?.findSources(true);
    await copySelected("finding");
  };
  return (
    // A modal menu would inject a style sheet, which the Content Security Policy forbids.
    <Menu.Root modal={false}>
      <Menu.Trigger asChild>{children}</Menu.Trigger>
      <Menu.Content
        aria-label="Actions"
        // DevTools would open its console drawer.
        onEscapeKeyDown={(event) => event.stopPropagation()}
        className="z-20 max-h-(--radix-context-menu-content-available-height) max-w-96 overflow-y-auto rounded-lg border border-line bg-page py-1 shadow-[0_2px_8px_rgb(0_0_0/25%)] outline-none"
      >
        <Item onSelect={() => copySelected("link")}>Copy {link ? "link" : "links"}</Item>
        {link?.hasFix && <Item onSelect={() => copySelected("fix")}>Copy fix</Item>}
        {link?.code !== null && <Item onSelect={copyFinding}>Copy finding as text</Item>}
        {tab && link?.isCheckable !== false && (
          <Item onSelect={tab.checkSelected}>Check {link ? "this link" : "these links"}</Item>
        )}
        {tab && link?.hasElement && (
          <>
            <Separator />
            {tab.elementActions.map(({ label, run }) => (
              <Item key={label} onSelect={() => run(link.first)}>
                {label}
              </Item>
            ))}
          </>
        )}
        {link && <RuleItems line={link} />}
      </Menu.Content>
    </Menu.Root>
  );
}
