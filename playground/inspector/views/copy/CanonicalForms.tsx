import { canonicalFormsOf } from "@core/explain";
import type { Report } from "@core/report";
import { useMemo, useState } from "react";
import { Button } from "../../parts/Button.tsx";
import { CopyButton } from "../../parts/CopyButton.tsx";
import { Value } from "../../parts/Text.tsx";

/** Sorting and hashing a longer link at every keystroke would be felt. */
const LONGEST_UNASKED = 20_000;

const WORDING = {
  default: { title: "Canonical form", note: "One spelling for all URLs that mean the same." },
  dedupe: {
    title: "Form for finding duplicates",
    note: "This form also sorts the parameters. It removes tracking, empty and repeated parameters, array indexes and extra slashes.",
  },
};

/** A text beside its label, and a button that copies it. */
export function FormRow({ label, name = label, text }: { label: string; name?: string; text: string }) {
  return (
    <tr>
      <th scope="row" className="w-1/5 min-w-22 text-muted">
        {label}
      </th>
      <td>
        <Value>{text}</Value>
      </td>
      <td className="w-0 text-right">
        <CopyButton text={text} name={name} />
      </td>
    </tr>
  );
}

export function CanonicalForms({ report, masked }: { report: Report; masked: boolean }) {
  const [asked, setAsked] = useState<Report | null>(null);
  const wanted = asked === report || (report.whatwg.href ?? report.input).length <= LONGEST_UNASKED;
  const forms = useMemo(() => (wanted ? canonicalFormsOf(report) : null), [wanted, report]);
  if (forms === null) {
    return (
      <Button className="mx-2 self-start" onClick={() => setAsked(report)}>
        Compute the canonical forms
      </Button>
    );
  }
  if (forms.length === 0) return <p className="px-2 text-muted">This link is invalid, so it has no canonical form.</p>;
  return (
    <>
      {forms.map(({ preset, text, fingerprint }) => {
        const { title, note } = WORDING[preset ?? "default"];
        return (
          <section key={title} aria-label={title}>
            <p className="px-2 pb-1">
              <span className="caption mr-1">{title}</span> <span className="text-sm text-muted">{note}</span>
            </p>
            <table className="sheet">
              <tbody>
                <FormRow label="URL" name={title} text={text} />
                {/* The masked link's hash would be wrong, and the real one's would let a password be guessed. */}
                {!masked && (
                  <FormRow label="SHA-256" name={`SHA-256 hash of the ${title.toLowerCase()}`} text={fingerprint} />
                )}
              </tbody>
            </table>
          </section>
        );
      })}
      {masked && (
        <p className="px-2 text-muted">A SHA-256 hash would give the password away. Reveal passwords to see it.</p>
      )}
    </>
  );
}
