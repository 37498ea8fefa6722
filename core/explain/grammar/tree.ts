import type { Rfc3986Report } from "../../inspect/report.ts";
import type { Rejection } from "../../rfc3986/rules.ts";
import type { Span } from "../../span.ts";
import { hostNode } from "./host-tree.ts";
import { encodedNode, matchesIn, node, type RuleNode } from "./nodes.ts";
import type { Production } from "./productions.ts";

/** Section 3.3: the rule for a path, and for its first segment. */
function pathRules(path: string, hasScheme: boolean, hasAuthority: boolean): [Production, Production] {
  if (hasAuthority) return ["path-abempty", "segment"];
  if (path === "") return ["path-empty", "segment"];
  if (path.startsWith("/")) return ["path-absolute", "segment-nz"];
  return hasScheme ? ["path-rootless", "segment-nz"] : ["path-noscheme", "segment-nz-nc"];
}

function pathNode(input: string, span: Span, hasScheme: boolean, hasAuthority: boolean): RuleNode {
  const path = input.slice(span.start, span.end);
  const [rule, first] = pathRules(path, hasScheme, hasAuthority);
  const segments = rule === "path-absolute" && path === "/" ? [] : matchesIn(input, span, /^[^/]+|(?<=\/)[^/]*/g);
  const nodes = segments.map((segment, index) => encodedNode(index === 0 ? first : "segment", input, segment));
  return node(rule, span, nodes);
}

function holds(child: RuleNode, { index, rule }: Rejection): boolean {
  if (child.rule === "pct-encoded") return rule === "pct-encoded" && child.start === index;
  // The end counts, because a rule can fail for what it lacks.
  return child.rule !== null && child.start <= index && index <= child.end;
}

/** Follows a rejection down to the rule that it names. */
function fail(parent: RuleNode, rejection: Rejection): RuleNode {
  // An IPv6address that fails has matched none of its nine forms, so it has no parts.
  const parts = parent.rule === "IPv6address" ? [] : parent.children;
  const failed = parent.rule === rejection.rule ? undefined : parts.find((child) => holds(child, rejection));
  const children = parts.map((child): RuleNode => {
    if (child === failed) return fail(child, rejection);
    return child.start < rejection.index ? child : { ...child, status: "unreached", children: [] };
  });
  return { ...parent, status: "failed", children };
}

/** The grammar's rules over an input, from the parser's own cuts and its rejection. */
export function grammarTree(input: string, { components, error }: Rfc3986Report): RuleNode {
  const whole = { start: 0, end: input.length };
  const scheme = components.scheme.span;
  const userinfo = components.userinfo.span;
  const host = components.host.span;
  const port = components.port.span;
  const path = components.path.span ?? whole;
  const query = components.query.span;
  const fragment = components.fragment.span;

  const authority =
    host &&
    node("authority", { start: (userinfo ?? host).start, end: path.start }, [
      userinfo && encodedNode("userinfo", input, userinfo),
      hostNode(input, host),
      port && node("port", port),
    ]);
  const hierarchy = node(
    scheme ? "hier-part" : "relative-part",
    { start: scheme ? scheme.end + 1 : 0, end: path.end },
    [authority, pathNode(input, path, scheme !== null, host !== null)],
  );
  const reference = node(scheme ? "URI" : "relative-ref", whole, [
    scheme && node("scheme", scheme),
    hierarchy,
    query && encodedNode("query", input, query),
    fragment && encodedNode("fragment", input, fragment),
  ]);
  const root = node("URI-reference", whole, [reference]);
  return error === null ? root : fail(root, error);
}
