import { LIMITS } from "@core/text";
import { Fragment, type ReactNode } from "react";
import { Term } from "../glossary/Term.tsx";
import type { TermName } from "../glossary/terms.ts";
import { Value } from "./Text.tsx";

export function Facts({ label, children }: { label?: string; children: ReactNode }) {
  return (
    <dl aria-label={label} className="flex flex-wrap gap-x-6 gap-y-1.5">
      {children}
    </dl>
  );
}

/** `value` is a part of a URL, which may be absent. Nothing is drawn for null `children`. */
export function Fact(props: {
  label: string;
  term?: TermName | undefined;
  value?: string | null;
  children?: ReactNode;
}) {
  const { label, term, value = null, children = <Value>{value}</Value> } = props;
  if (children === null) return null;
  return (
    <div className="max-w-full min-w-0">
      <dt className="text-sm text-muted">{term ? <Term name={term}>{label}</Term> : label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

export function Group({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section aria-label={title} className="flex min-w-0 flex-col gap-1.5">
      <p className="caption border-b border-line pb-0.5">{title}</p>
      {children}
    </section>
  );
}

/** Values beside their names. An undefined one is left out, and a text is drawn as a URL. */
export function Pairs({ pairs, className = "" }: { pairs: Record<string, ReactNode>; className?: string }) {
  return (
    <dl className={`grid grid-cols-[auto_1fr] items-baseline gap-x-2 ${className}`}>
      {Object.entries(pairs)
        .filter(([, value]) => value !== undefined)
        .map(([name, value]) => (
          <Fragment key={name}>
            <dt className="caption">{name}</dt>
            <dd className="min-w-0">
              {typeof value === "string" ? <Value limit={LIMITS.traceLength}>{value}</Value> : value}
            </dd>
          </Fragment>
        ))}
    </dl>
  );
}
