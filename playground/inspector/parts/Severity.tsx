import { type Impact, labelFor, type Severity } from "@core/report";

/** Each severity has a shape of its own, so that colour is never the only signal. */
const STYLES = {
  danger: {
    text: "text-danger",
    wash: "bg-danger-wash border-danger",
    shape: "M5 1h6l4 4v6l-4 4H5l-4-4V5z",
    glyph: "m5.5 5.5 5 5m0-5-5 5",
  },
  warning: {
    text: "text-warning",
    wash: "bg-warning-wash border-warning",
    shape: "M8 1l7.5 13.5H.5z",
    glyph: "M8 6v4m0 2.4v.1",
  },
  info: {
    text: "text-info",
    wash: "bg-info-wash border-info",
    shape: "M8 1a7 7 0 100 14A7 7 0 008 1",
    glyph: "M8 7.5v4M8 4.8v.1",
  },
};

export const toneOf = (severity: Severity) => STYLES[severity].text;

export function washOf(severity: Severity | null): string {
  return severity === null ? "bg-bar border-edge" : STYLES[severity].wash;
}

export function SeverityIcon({ severity, labelled = true }: { severity: Severity; labelled?: boolean }) {
  const { text, shape, glyph } = STYLES[severity];
  return (
    <svg
      viewBox="0 0 16 16"
      role="img"
      aria-label={severity}
      aria-hidden={!labelled}
      className={`inline size-[1.1em] shrink-0 align-[-0.18em] ${text}`}
    >
      <path d={shape} fill="currentColor" />
      <path d={glyph} className="stroke-page" strokeWidth="1.7" strokeLinecap="round" />
    </svg>
  );
}

/** The icon says how loud a finding is, and the word what it means for a visitor. */
export function ImpactLabel({ severity, impact, code }: { severity: Severity; impact: Impact; code: string }) {
  return (
    <span className={`font-semibold whitespace-nowrap ${toneOf(severity)}`}>
      <SeverityIcon severity={severity} />{" "}
      <span className="inline-block first-letter:uppercase">{labelFor({ code, impact })}</span>
    </span>
  );
}

/** The label beside a message already says "Broken". */
export const withoutLabel = (message: string) =>
  message.replace(/^Broken: (.)/, (_, first: string) => first.toUpperCase());
