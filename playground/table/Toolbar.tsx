import type { ExportFormat } from "@core/page";
import { Combine, EllipsisVertical, FileJson, FileSpreadsheet, ListFilter, Regex } from "lucide-react";
import { use, useEffect, useId, useRef } from "react";
import { download } from "../inspector/parts/download.ts";
import { IconButton } from "../inspector/parts/IconButton.tsx";
import { useIsWide } from "../inspector/parts/use-width.ts";
import { ask, changeView, useLinkTable } from "./client.ts";
import { Filters, useIsFiltered } from "./Filters.tsx";
import { TabContext } from "./tab.ts";

/** In rem: room for every control in one row, with and without those of a tab. */
const ROOM = { tab: 100, alone: 62 };

/** Ctrl+F or Cmd+F goes to the filter, as in DevTools' own panels. */
function useFindKey() {
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      const find =
        (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey && event.key.toLowerCase() === "f";
      if (!find || !field.current?.offsetParent) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      field.current.focus();
      field.current.select();
    };
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, []);
  return field;
}

export const Divider = () => <span aria-hidden className="mx-1 h-4 w-px shrink-0 bg-line" />;

function Search() {
  const field = useFindKey();
  const { search, regex } = useLinkTable((state) => state.view);
  const invalid = useLinkTable((state) => Boolean(state.snapshot?.searchError));
  return (
    <span className="flex h-[24px] max-w-80 min-w-24 flex-1 items-center gap-1 rounded-full bg-line/40 pl-1.5 outline-accent has-[input:focus]:outline-2 has-aria-invalid:outline-2 has-aria-invalid:outline-danger">
      <ListFilter aria-hidden className="size-[14px] shrink-0 text-muted" />
      <input
        ref={field}
        type="search"
        aria-label="Search links"
        aria-invalid={invalid}
        placeholder="Filter"
        title="Words that must all match, -word to leave out, host:name, or a finding's code"
        spellCheck={false}
        value={search}
        onChange={(event) => changeView({ search: event.target.value })}
        className="h-full w-0 flex-1 outline-none"
      />
      <IconButton
        icon={Regex}
        label="Use a regular expression"
        aria-pressed={regex}
        onClick={() => changeView({ regex: !regex })}
      />
    </span>
  );
}

function Actions({ labelled }: { labelled: boolean }) {
  const tab = use(TabContext);
  const foldSimilar = useLinkTable((state) => state.view.foldSimilar);
  const save = async (format: ExportFormat) => {
    await tab?.findSources(false);
    const file = await ask("file", format, await tab?.askSelectors());
    download(file.name, file);
  };
  return (
    <>
      <IconButton
        icon={Combine}
        label="Group similar links"
        title="Group similar links: those that differ only in spelling, tracking or the order of parameters"
        labelled={labelled}
        aria-pressed={foldSimilar}
        onClick={() => changeView({ foldSimilar: !foldSimilar })}
      />
      {(["json", "csv"] as const).map((format) => (
        <IconButton
          key={format}
          icon={format === "json" ? FileJson : FileSpreadsheet}
          label={`Export ${format.toUpperCase()}`}
          title={`Export all links that pass the filters as ${format.toUpperCase()}`}
          labelled={labelled}
          onClick={() => save(format)}
        />
      ))}
      {tab && <tab.Actions labelled={labelled} />}
    </>
  );
}

/** One row. What does not fit goes into a menu. */
export function Toolbar() {
  const tab = use(TabContext);
  const root = useRef<HTMLElement>(null);
  const menu = useId();
  const wide = useIsWide(root, tab ? ROOM.tab : ROOM.alone);
  const isFiltered = useIsFiltered();
  return (
    <search
      ref={root}
      aria-label="Filters"
      className="relative flex shrink-0 items-center gap-0.5 overflow-x-auto border-b border-line bg-bar px-1 py-px"
    >
      {tab && <tab.Controls />}
      <Search />
      {wide && <Filters />}
      <span className="ml-auto flex shrink-0 items-center gap-0.5">
        {wide ? (
          <Actions labelled={false} />
        ) : (
          <IconButton
            icon={EllipsisVertical}
            label="More"
            title="More filters and actions"
            className={isFiltered ? "bg-chosen text-accent" : ""}
            popoverTarget={menu}
          />
        )}
      </span>
      {!wide && (
        <div id={menu} popover="auto" className="menu open:flex">
          <Filters />
          <hr className="my-1 border-line" />
          {/* biome-ignore lint/a11y: the click is that of a button inside, which the keyboard can press too */}
          <div
            className="flex flex-col *:justify-start *:rounded"
            onClick={() => document.getElementById(menu)?.hidePopover()}
          >
            <Actions labelled />
          </div>
        </div>
      )}
    </search>
  );
}
