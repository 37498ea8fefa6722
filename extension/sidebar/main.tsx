import { describeHolder } from "@core/links";
import { describeAnswer } from "@core/report";
import { countOf } from "@core/text";
import { Notice } from "../../playground/inspector/parts/Notice.tsx";
import { Text } from "../../playground/inspector/parts/Text.tsx";
import { useLinkTable } from "../../playground/table/client.ts";
import { LinkInspector } from "../../playground/table/LinkInspector.tsx";
import { AccessNotices, useCoverage } from "../panel/AccessNotices.tsx";
import { connect, keepAlive, useConnection } from "../panel/connection.ts";
import { watchNetwork } from "../panel/network.ts";
import { mount } from "../shell/mount.tsx";
import { useRefused, watchSelection } from "./selection.ts";

const MOST_LINKS = 12;
const UNCHECKED = "It is not known here whether it works. The Hrefscope panel can check that.";

function Sidebar() {
  const { blocked, scanning } = useCoverage();
  const refused = useRefused((state) => state.refused);
  const elements = useConnection((state) => state.picked);
  const picked = useLinkTable((state) => state.snapshot?.picked) ?? [];
  if (blocked) return <AccessNotices />;
  if (refused) {
    return (
      <Notice>
        The browser does not let an extension read this selection. The Hrefscope panel lists the page's links.
      </Notice>
    );
  }
  if (elements === null || (elements.length === 0 && scanning)) return <p className="p-2 text-muted">Reading…</p>;
  if (elements.length === 0) return <p className="p-2 text-muted">This element holds no URL.</p>;
  return (
    <>
      {picked.slice(0, MOST_LINKS).map(({ link, context, page, peers, outcome }, index) => (
        <div key={index} className="border-b border-line p-2">
          <h1 className="mb-1.5 font-mono text-scheme">
            <Text>{describeHolder(link)}</Text> <span className="text-muted">{describeAnswer(link.answer)}</span>
          </h1>
          <LinkInspector
            link={link}
            context={context}
            page={page}
            peer={peers[0]}
            unchecked={outcome === "unchecked" ? UNCHECKED : undefined}
          />
        </div>
      ))}
      {picked.length > MOST_LINKS && (
        <p className="p-2 text-muted">The Hrefscope panel lists {countOf(picked.length - MOST_LINKS, "more URL")}.</p>
      )}
    </>
  );
}

watchNetwork();
connect();
keepAlive();
watchSelection();
void mount("sidebar", <Sidebar />);
