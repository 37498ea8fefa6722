import { describeHolder } from "@core/links";
import { describeAnswer } from "@core/report";
import { countOf } from "@core/text";
import { Notice } from "../../playground/inspector/parts/Notice.tsx";
import { Text } from "../../playground/inspector/parts/Text.tsx";
import { useLinkTable } from "../../playground/table/client.ts";
import { LinkInspector } from "../../playground/table/LinkInspector.tsx";
import { AccessNotices, useCoverage } from "../panel/AccessNotices.tsx";
import { connect } from "../panel/connection.ts";
import { watchNetwork } from "../panel/network.ts";
import { mount } from "../shell/mount.tsx";
import { usePick, watchSelection } from "./selection.ts";

const MOST_LINKS = 12;
const UNCHECKED = "It is not known here whether it works. The Hrefscope panel can check that.";

function Sidebar() {
  const { blocked, scanning, unread, omitted, failure } = useCoverage();
  const { refused, elements } = usePick();
  const picked = useLinkTable((state) => state.snapshot?.picked) ?? [];
  const failed = useLinkTable((state) => state.failed);
  // The node may be in the part that was not read.
  if (blocked || (elements === null && unread > 0) || (!elements && (failure || omitted > 0))) return <AccessNotices />;
  if (refused) {
    return (
      <Notice>
        The browser does not let an extension read this selection. The Hrefscope panel lists the page's links.
      </Notice>
    );
  }
  if (!elements)
    return (
      <p className="p-2 text-muted">{elements === null || scanning ? "Reading…" : "This element holds no URL."}</p>
    );
  return (
    <>
      {failed && <Notice>The analysis hit an error, so links may be missing here.</Notice>}
      {picked.slice(0, MOST_LINKS).map((selection, index) => (
        <div key={index} className="border-b border-line p-2">
          <h1 className="mb-1.5 font-mono text-scheme">
            <Text>{describeHolder(selection.link)}</Text>{" "}
            <span className="text-muted">{describeAnswer(selection.link.answer)}</span>
          </h1>
          <LinkInspector selection={selection} unchecked={selection.outcome === "unchecked" ? UNCHECKED : undefined} />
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
watchSelection();
void mount("sidebar", <Sidebar />);
