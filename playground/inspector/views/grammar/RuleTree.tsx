import { rfc3986Link } from "@core/standards";
import { PRODUCTIONS, type Production, type RuleNode } from "@core/steps";
import { COMPONENT_COLOURS } from "../../parts/colours.ts";
import { SpecLink } from "../../parts/SpecLink.tsx";
import { Value } from "../../parts/Text.tsx";
import { usePointable } from "../../pointing.ts";
import { useFirst } from "./use-first.tsx";

type Named = RuleNode & { rule: Production };

const COLOURS: Partial<Record<string, string>> = COMPONENT_COLOURS;
const isNamed = (node: RuleNode): node is Named => node.rule !== null;

function Row({ input, node }: { input: string; node: Named }) {
  const { section, abnf } = PRODUCTIONS[node.rule];
  const text = input.slice(node.start, node.end);
  const atFault = node.status === "failed" && node.children.every(({ status }) => status !== "failed");
  return (
    <div
      {...usePointable(node)}
      data-rule={node.rule}
      data-status={node.status}
      className={`flex items-baseline gap-x-2 px-1 hover:bg-bar data-[lit=true]:bg-lit ${atFault ? "bg-warning-wash" : ""}`}
    >
      <span className="text-sm leading-[24px] whitespace-nowrap *:inline-block *:scroll-mt-24">
        <SpecLink href={rfc3986Link(section)}>{node.rule}</SpecLink>
      </span>
      <span className="min-w-0 flex-1">
        <Value limit={120}>{text.replaceAll(" ", "␣")}</Value>{" "}
        {atFault && <b className="text-sm whitespace-nowrap text-warning">✕ fails here</b>}
        {node.status === "unreached" && <i className="text-sm whitespace-nowrap">not reached</i>}
      </span>
      <code className="hidden w-[48cqw] shrink-0 text-xs text-muted @3xl:block">{abnf}</code>
    </div>
  );
}

function Branch({ input, node }: { input: string; node: Named }) {
  const [subrules, more] = useFirst(node.children.filter(isNamed), "rule", ({ status }) => status === "failed");
  const colour = COLOURS[node.rule.startsWith("path-") ? "path" : node.rule];
  return (
    <li className={node.status === "unreached" ? "text-muted" : colour}>
      <Row input={input} node={node} />
      {subrules.length > 0 && (
        <ul className="ml-1.5 border-l border-line @lg:pl-2">
          {subrules.map((child, index) => (
            <Branch key={index} input={input} node={child} />
          ))}
          {more && <li className="px-1 text-ink">{more}</li>}
        </ul>
      )}
    </li>
  );
}

/** The rules that match the input, each above its subrules. */
export function RuleTree({ input, tree }: { input: string; tree: RuleNode }) {
  return <ul aria-label="Grammar rules">{isNamed(tree) && <Branch input={input} node={tree} />}</ul>;
}
