import { describeHolder } from "@core/links";
import { maskEmbedded, type Report } from "@core/report";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Boundary } from "../inspector/parts/Boundary.tsx";
import { IconButton } from "../inspector/parts/IconButton.tsx";
import { Text } from "../inspector/parts/Text.tsx";
import { send } from "./client.ts";
import { LinkInspector } from "./LinkInspector.tsx";
import type { Selection } from "./model/protocol.ts";
import { PlaceLink } from "./PlaceLink.tsx";
import { RequestView } from "./RequestView.tsx";

interface Props {
  readonly selection: Selection;
  /** Buttons for its heading. */
  readonly children: ReactNode;
  /** Given for a link of a tab: what can be done about its request. */
  readonly requestActions: ReactNode;
  readonly lead: ((report: Report) => ReactNode) | undefined;
}

/** The selected link. */
export default function Detail({ selection, children, requestActions, lead }: Props) {
  const { link, context, page, peers, written, reason } = selection;
  const [place] = written?.places ?? [];
  const hasRequest = requestActions !== undefined || link.answer !== undefined;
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
            link={link}
            context={context}
            page={page}
            peer={peers[0]}
            lead={lead}
            unchecked={reason}
            request={hasRequest && <RequestView selection={selection}>{requestActions}</RequestView>}
          />
        </Boundary>
      </div>
    </section>
  );
}
