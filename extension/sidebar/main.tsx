import { countOf } from "@core/text";
import { Notice } from "../../playground/inspector/parts/Notice.tsx";
import { LinkInspector } from "../../playground/table/LinkInspector.tsx";
import { mount } from "../shell/mount.tsx";
import { useSelected, watchSelection } from "./selection.ts";

const MOST_LINKS = 12;

function Sidebar() {
  const selected = useSelected((state) => state.selected);
  if (selected === null) return null;
  if (selected === "unreadable") {
    return (
      <Notice>
        The browser does not let an extension read this selection. The Hrefscope panel lists the page's links.
      </Notice>
    );
  }
  const { links, context } = selected;
  if (links.length === 0) return <p className="p-2 text-muted">This element holds no URL.</p>;
  return (
    <>
      {links.slice(0, MOST_LINKS).map((link, index) => (
        <div key={index} className="border-b border-line p-2">
          <h1 className="mb-1.5 font-mono text-scheme">{`<${link.element} ${link.attribute}>`}</h1>
          <LinkInspector link={link} context={context} page={context.address} />
        </div>
      ))}
      {links.length > MOST_LINKS && (
        <p className="p-2 text-muted">The Hrefscope panel lists {countOf(links.length - MOST_LINKS, "more URL")}.</p>
      )}
    </>
  );
}

watchSelection();
void mount("sidebar", <Sidebar />);
