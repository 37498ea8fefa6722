import type { Link } from "@core/links";

/** No element stands for a page's own address, a request or a header. */
export const hasElement = ({ element, source }: Link) => element !== "page" && source !== "network";
