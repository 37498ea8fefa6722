import { type Run, TRANSITIONS } from "@core/steps";
import { useId } from "react";
import { BOX, type DiagramNode, NODES, route, VIEW_BOX } from "./diagram-layout.ts";

const LOOKS = {
  current: { box: "fill-accent stroke-accent", text: "fill-page" },
  passed: { box: "fill-chosen stroke-accent stroke-[1.5]", text: "fill-ink" },
  ahead: { box: "fill-page stroke-accent [stroke-dasharray:4_3]", text: "fill-ink" },
  unused: { box: "fill-page stroke-line", text: "fill-muted" },
};

const LINES = {
  passed: { look: "stroke-accent stroke-2", label: "taken" },
  ahead: { look: "stroke-accent stroke-[1.2] [stroke-dasharray:4_3]", label: "still to come" },
  other: { look: "stroke-muted stroke-[1.2] [stroke-dasharray:1.2_2]", label: "other ways from here" },
};

const ARROWHEAD = { markerUnits: "userSpaceOnUse", markerWidth: 7, markerHeight: 8, refX: 6, refY: 4, orient: "auto" };

/** The states that some runs went through, in order. No state is ever entered twice. */
function nodesOf(runs: readonly Run[]) {
  return [...new Set(runs.map(({ state }) => state))].flatMap((state) => NODES.filter((node) => node.state === state));
}

/** All the states, with the path that this input takes through them. */
export function Diagram({ runs, index }: { runs: readonly Run[]; index: number }) {
  const arrow = useId();
  const path = nodesOf(runs);
  const taken = nodesOf(runs.filter(({ first }) => first <= index));
  const current = taken.at(-1);
  const others = NODES.filter(
    (node) => current && node !== path[taken.length] && TRANSITIONS[current.state].includes(node.state),
  );
  const lookOf = (node: DiagramNode) => {
    if (node === current) return "current";
    if (taken.includes(node)) return "passed";
    return path.includes(node) ? "ahead" : "unused";
  };
  const transition = (from: DiagramNode, to: DiagramNode, line: keyof typeof LINES) => {
    const fill = line === "other" ? "fill-edge" : "fill-accent";
    return <path key={to.state} d={route(from, to)} className={LINES[line].look} markerEnd={`url(#${arrow}${fill})`} />;
  };
  return (
    <figure className="mx-auto w-full max-w-[27rem] @2xl:row-span-2">
      <svg
        viewBox={VIEW_BOX}
        role="img"
        aria-label={`States so far: ${taken.map(({ state }) => state).join(", ") || "none"}`}
      >
        {["fill-accent", "fill-edge"].map((fill) => (
          <marker key={fill} id={arrow + fill} {...ARROWHEAD}>
            <path d="M0 0l7 4-7 4z" className={fill} />
          </marker>
        ))}
        <g fill="none" strokeLinejoin="round">
          {current && others.map((node) => transition(current, node, "other"))}
          {path.map((node, place) => {
            const from = path[place - 1];
            return from && transition(from, node, place < taken.length ? "passed" : "ahead");
          })}
        </g>
        {NODES.map((node) => {
          const { box, text } = LOOKS[lookOf(node)];
          return (
            <g key={node.state} transform={`translate(${node.x} ${node.y})`}>
              <rect {...BOX} rx="5" className={box} />
              {node.lines.map((line, row) => (
                <text
                  key={line}
                  x={BOX.width / 2}
                  y={BOX.height / 2 + 3.6 + 11 * (row - (node.lines.length - 1) / 2)}
                  textAnchor="middle"
                  fontSize={node.lines.length > 2 ? 10.5 : 11.5}
                  className={text}
                >
                  {line}
                </text>
              ))}
            </g>
          );
        })}
      </svg>
      <figcaption className="flex flex-wrap justify-center gap-x-3 pt-2 text-xs text-muted">
        {Object.values(LINES).map(({ look, label }) => (
          <span key={label}>
            <svg viewBox="0 0 18 6" aria-hidden="true" className="inline w-[1.5em]">
              <path d="M0 3h18" className={look} />
            </svg>{" "}
            {label}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
