import { labelOfParser, PARSER_IDS, programGroups } from "@core/explain";
import { inspect, maskPasswords } from "@core/report";
import { excerpt } from "@core/text";
import { useMemo } from "react";
import { Button } from "../inspector/parts/Button.tsx";
import { optionsOf, Select } from "../inspector/parts/choices.tsx";
import { washOf } from "../inspector/parts/Severity.tsx";
import { UrlField } from "../inspector/UrlField.tsx";
import { Groups } from "../inspector/views/parsers/Groups.tsx";
import { SecretLeftOut } from "../saved/SavedNotices.tsx";
import { useEdits } from "../saved/use-edits.ts";
import { ALLOWED_HOST, outcomeOf, type Role } from "./allow-list.ts";

const ROLES: readonly Role[] = ["Browsers", ...PARSER_IDS];
const NAMES = optionsOf(ROLES, (role) => (role === "Browsers" ? "A browser" : labelOfParser(role)));

/** An allow-list that the student can fool. */
export function AllowList({ start }: { start: string }) {
  const { fields, lostSecret, edit, reset } = useEdits(start);
  const url = fields?.url ?? start;
  const checker = ROLES.find((role) => role === fields?.checker) ?? "python";
  const fetcher = ROLES.find((role) => role === fields?.fetcher) ?? "Browsers";
  const report = useMemo(() => maskPasswords(inspect(url)), [url]);
  const groups = useMemo(() => programGroups(url, report), [url, report]);
  const { kind, host } = outcomeOf(groups, checker, fetcher);
  const sentences = {
    refused: `Refused: the check does not find ${ALLOWED_HOST}.`,
    fair: `Allowed, and the link does lead to ${ALLOWED_HOST}.`,
    failed: "Allowed, but the link then cannot be opened.",
    fooled: `Fooled! The check saw ${ALLOWED_HOST}, and the link leads to ${excerpt(host)}.`,
  };
  return (
    <fieldset aria-label="Allow-list check" className="min-w-0 rounded border border-line">
      <div className="flex flex-col gap-1.5 rounded-t border-b border-line bg-bar p-2">
        <UrlField label="URL" value={url} onChange={(text) => edit({ url: text })} />
        {lostSecret && <SecretLeftOut />}
        <div className="flex flex-wrap gap-x-4 gap-y-1.5 text-sm">
          <span>
            Checked by{" "}
            <Select label="Checked by" options={NAMES} value={checker} onChange={(role) => edit({ checker: role })} />
          </span>
          <span>
            Opened by{" "}
            <Select label="Opened by" options={NAMES} value={fetcher} onChange={(role) => edit({ fetcher: role })} />
          </span>
          <Button className="ml-auto print:hidden" onClick={reset}>
            Reset
          </Button>
        </div>
      </div>
      <div className="flex flex-col gap-2 p-2">
        <p
          role="status"
          className={`border-l-4 px-2.5 py-1 wrap-anywhere ${washOf(kind === "fooled" ? "danger" : null)}`}
        >
          {sentences[kind]}
        </p>
        <Groups input={report.input} groups={groups} />
        <p className="text-sm text-muted">Hrefscope imitates these versions, and does not run them.</p>
      </div>
    </fieldset>
  );
}
