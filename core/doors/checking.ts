// What the inspected tab needs to check links.
export { DOUBTS } from "../inspect/answer.ts";
export { type Checked, Checker, type Tab } from "../page/checking/checker.ts";
export type { Target } from "../page/checking/plan.ts";
export { CHECK_MARK, type Reply, replyOf } from "../page/checking/reply.ts";
