import { TabSession } from "../page/session.ts";

export const ORIGIN = "https://garden.example";

export const anchor = (url) => ({ url, element: "a", attribute: "href", role: "navigation", text: "" });
export const image = (url) => ({ url, element: "img", attribute: "src", role: "resource", text: "" });

/** A tab that shows a page with these links. */
export function tab(links, address = `${ORIGIN}/`) {
  const session = new TabSession();
  session.setDocument(1, { address, base: address, encoding: "utf-8" }, true);
  session.links.change(
    1,
    links.map((link, id) => ({ ...link, id })),
    [],
  );
  return session;
}
