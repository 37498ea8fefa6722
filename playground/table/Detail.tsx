import { describeHolder } from "@core/links";
import { maskEmbedded, type Report } from "@core/report";
import { X } from "lucide-react";
import { type ReactNode, use } from "react";
import { Boundary } from "../inspector/parts/Boundary.tsx";
import { IconButton } from "../inspector/parts/IconButton.tsx";
import { Text } from "../inspector/parts/Text.tsx";
import { send } from "./client.ts";
import { LinkInspector } from "./LinkInspector.tsx";
import type { Selection } from "./model/protocol.ts";
import { PlaceLink } from "./PlaceLink.tsx";
import { RequestView } from "./RequestView.tsx";
import { TabContext } from "./tab.ts";

interface Props {
  readonly selection: Selection;
  /** Buttons for its heading. */
  readonly children: ReactNode;
  readonly lead: ((report: Report) => ReactNode) | undefined;
}

/** The selected link. */
export default function Detail({ selection, children, lead }: Props) {
  const { link, written, reason } = selection;
  const [place] = written?.places ?? [];
  const hasRequest = use(TabContext) !== null || link.answer !== undefined;
  return (
    <section aria-label="Selected link" className="flex min-h-0 flex-1 flex-col">
      <div className="flex shrink-0 items-center gap-1 border-b border-line bg-bar pr-1 pl-2">
        <span className="min-w-0 flex-1 truncate">
          <code className="text-scheme">
            <Text>{describeHolder(link)}</Text>
          </code>{" "}
          <bdi>
            <Text>{maskEmbedded(link.text)}</Text>
          </bdi>
        </span>
        {place && (
          <span className="max-w-2/5 px-1">
            <PlaceLink place={place} />
          </span>
        )}
        {children}
        <IconButton icon={X} label="Close details" onClick={() => send({ type: "select", key: null })} />
      </div>
      <div className="relative min-h-0 flex-1 overflow-y-auto px-2 *:last:pb-2 before:block before:h-1.5">
        <Boundary name="detail view" resetKey={selection.key}>
          <LinkInspector
            selection={selection}
            lead={lead}
            unchecked={reason}
            request={hasRequest && <RequestView selection={selection} />}
          />
        </Boundary>
      </div>
    </section>
  );
}
