import { go, usePlace } from "../app/store.ts";
import { VERBATIM } from "../inspector/field-text.ts";

/** The one search, on every page. Typing in it opens the reference. */
export function SearchField() {
  const query = usePlace(({ place }) => (place.page === "reference" ? place.topic : ""));
  return (
    <search className="min-w-0 flex-1 basis-24 sm:max-w-md">
      <input
        type="search"
        aria-label="Search"
        placeholder="Ask about URLs"
        {...VERBATIM}
        className="field w-full"
        value={query}
        onChange={(event) => go({ page: "reference", topic: event.target.value }, "typing")}
      />
    </search>
  );
}
