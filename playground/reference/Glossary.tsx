import { PlaceLink } from "../app/PlaceLink.tsx";
import { TERM_NAMES, TERMS } from "../inspector/glossary/terms.ts";
import { withCode } from "../inspector/glossary/with-code.tsx";
import { placeTeaching } from "./answers.ts";

const ALPHABETICAL = TERM_NAMES.toSorted((a, b) => a.localeCompare(b, "en"));

/** Each term leads to the section that teaches it. */
export function Glossary() {
  return (
    <dl className="gap-x-8 @2xl:columns-2 @4xl:columns-3">
      {ALPHABETICAL.map((name) => (
        <div key={name} className="break-inside-avoid pb-3">
          <dt className="font-semibold">
            <PlaceLink to={placeTeaching(name)} className="text-accent hover:underline">
              {name}
            </PlaceLink>
          </dt>
          <dd>{withCode(TERMS[name])}</dd>
        </div>
      ))}
    </dl>
  );
}
