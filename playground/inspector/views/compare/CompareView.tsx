import { ladder, resolveBoth } from "@core/explain";
import { useMemo } from "react";
import { Button } from "../../parts/Button.tsx";
import { Tries } from "../../parts/choices.tsx";
import { washOf } from "../../parts/Severity.tsx";
import { Sheet } from "../../parts/Sheet.tsx";
import { UrlField } from "../../UrlField.tsx";
import type { ViewProps } from "../props.ts";
import { RungRows } from "./RungRows.tsx";

/** Pairs that first meet on different rungs. */
const PAIRS = [
  { label: "Case and dots", url: "HTTP://Example.COM/a/../b", other: "http://example.com/b" },
  { label: "Default port", url: "https://example.com:443", other: "https://example.com/" },
  { label: "Encoded tilde", url: "https://example.com/%7Eada", other: "https://example.com/~ada" },
  { label: "IPv4 forms", url: "http://0x7f.1/", other: "http://127.0.0.1/" },
  { label: "Fragments", url: "https://example.com/guide#one", other: "https://example.com/guide#two" },
  { label: "Subdomains", url: "https://shop.example.co.uk/", other: "https://blog.example.co.uk/" },
  { label: "Shared hosting", url: "https://ada.github.io/", other: "https://grace.github.io/" },
];

const COLUMNS = {
  "Test, from strict to loose": "",
  "With fragment": "w-26 @2xl:w-36",
  "Without fragment": "w-26 @2xl:w-36",
};

function Comparison({ state: { url, other, base }, encoding }: Pick<ViewProps, "state" | "encoding">) {
  const first = useMemo(() => resolveBoth(url, { base, encoding }), [url, base, encoding]);
  const second = useMemo(() => resolveBoth(other, { base, encoding }), [other, base, encoding]);
  const { verdict, rungs } = useMemo(() => ladder(first, second), [first, second]);
  return (
    <>
      <p role="status" className={`border-l-4 px-2.5 py-1.5 font-medium ${washOf(null)}`}>
        {verdict}
      </p>
      <Sheet label="Comparisons" columns={COLUMNS}>
        {rungs.map((rung) => (
          <RungRows key={rung.name} rung={rung} first={first} second={second} />
        ))}
      </Sheet>
    </>
  );
}

export default function CompareView({ state, encoding, onChange }: ViewProps) {
  const { url, other } = state;
  const show = ({ label, ...pair }: (typeof PAIRS)[number]) => onChange({ ...pair, step: 0 }, "choice");
  const swap = () => onChange(other === "" ? { other: url } : { url: other, other: url, step: 0 }, "choice");
  return (
    <div className="flex flex-col gap-2">
      <div className="flex items-baseline gap-2">
        <UrlField
          label="URL 2"
          value={other}
          placeholder="A second URL, read against the same base"
          className="flex-1"
          onChange={(text) => onChange({ other: text }, "typing")}
        />
        <Button onClick={swap}>{other === "" ? "Copy the first URL" : "Swap"}</Button>
      </div>
      {other !== "" && <Comparison state={state} encoding={encoding} />}
      <Tries items={PAIRS} className="flex-wrap" onPick={show} />
    </div>
  );
}
