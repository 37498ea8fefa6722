import { memo } from "react";
import { PlaceLink } from "../app/PlaceLink.tsx";
import { withTerms } from "../inspector/glossary/with-terms.tsx";
import { ImpactLabel } from "../inspector/parts/Severity.tsx";
import { SpecLink } from "../inspector/parts/SpecLink.tsx";
import { EntryExample } from "./EntryExample.tsx";
import type { Entry } from "./entries.ts";

export const EntryItem = memo(function EntryItem({ entry }: { entry: Entry }) {
  const { code, kind, title, explanation, link } = entry;
  return (
    <li className="grid grid-cols-1 gap-x-10 gap-y-1.5 border-t border-line py-4 @4xl:grid-cols-[5fr_6fr]">
      <div>
        <p className="text-sm text-muted">
          <ImpactLabel {...entry} /> · {kind}
          {title !== code && <code className="ml-1.5">{code}</code>}
        </p>
        <h3 className={`text-lg font-semibold wrap-anywhere ${title === code ? "font-mono" : ""}`}>
          <PlaceLink to={{ topic: code }} className="hover:underline">
            {title}
          </PlaceLink>
        </h3>
        <p className="pt-1">
          {withTerms(explanation)}{" "}
          <SpecLink href={link}>
            Source<span className="sr-only"> on {code}</span>
          </SpecLink>
        </p>
      </div>
      <div>
        <EntryExample entry={entry} />
      </div>
    </li>
  );
});
