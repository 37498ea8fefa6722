import { textOfBytes } from "@core/files";
import { readDomainList } from "@core/page";
import { countOf, excerpt } from "@core/text";
import { type ClipboardEvent, type DragEvent, type FormEvent, useState } from "react";
import { VERBATIM } from "../field-text.ts";
import { Button } from "../parts/Button.tsx";
import { FileButton } from "../parts/FileButton.tsx";
import { Notice } from "../parts/Notice.tsx";
import { Value } from "../parts/Text.tsx";
import { addToSettings, changeSettings, useSettings } from "./store.ts";

const MOST_SHOWN = 40;

/** The user's own list of domains to guard against imitation. It may be typed, pasted or dropped. */
export function ProtectedDomains() {
  const protect = useSettings((state) => state.settings.protect);
  const [text, setText] = useState("");
  const [problem, setProblem] = useState<string | null>(null);
  // The field also finds a domain in a long list.
  const matching = protect.length > MOST_SHOWN ? protect.filter((domain) => domain.includes(text.trim())) : protect;

  const add = (list: string) => {
    const { domains, refused } = readDomainList(list);
    if (domains.length > 0) void addToSettings({ protect: domains });
    const more = refused.length > 1 ? ` Nor were ${countOf(refused.length - 1, "other")}.` : "";
    const [first] = refused;
    setProblem(
      first ? `"${excerpt(first.entry)}" names no domain that can be registered, so it was not added.${more}` : null,
    );
    return refused.map(({ entry }) => entry);
  };
  const submit = (event: FormEvent) => {
    event.preventDefault();
    setText(add(text).join(" "));
  };
  const paste = (event: ClipboardEvent) => {
    const list = event.clipboardData.getData("text");
    if (!/[\r\n]/.test(list.trim())) return;
    event.preventDefault();
    add(list);
  };
  const open = (files: File[]) =>
    Promise.all(files.map(async (file) => textOfBytes(new Uint8Array(await file.arrayBuffer())))).then(
      (lists) => void add(lists.join("\n")),
      (error: unknown) => setProblem(`That file was not read. ${error instanceof Error ? error.message : error}.`),
    );
  const drop = (event: DragEvent) => {
    event.preventDefault();
    const { files } = event.dataTransfer;
    if (files.length > 0) void open([...files]);
    else add(event.dataTransfer.getData("text"));
  };

  return (
    <section
      aria-label="Protected domains"
      className="flex flex-col gap-1.5 border-t border-line pt-2"
      onDragOver={(event) => event.preventDefault()}
      onDrop={drop}
    >
      <p>
        <b className="font-semibold">Protected domains.</b>{" "}
        <span className="text-muted">
          Hosts are compared with these, the page's own domain, the others it links to, and thousands of known ones.
          Type one, or paste or drop a list.
        </span>
      </p>
      <form onSubmit={submit} className="flex flex-wrap items-center gap-1">
        <input
          aria-label="Domains to protect"
          placeholder="my-bank.example"
          {...VERBATIM}
          value={text}
          onChange={(event) => setText(event.target.value)}
          onPaste={paste}
          className="field url w-52"
        />
        <button type="submit" className="button">
          Protect
        </button>
        <FileButton onFiles={open}>Add a list…</FileButton>
        {protect.length > MOST_SHOWN && (
          <>
            <Button onClick={() => changeSettings({ protect: [] })}>Remove all</Button>
            <span role="status" className="basis-full text-muted">
              {countOf(protect.length, "domain")}. Type to find one.
            </span>
          </>
        )}
        {matching.slice(-MOST_SHOWN).map((domain) => (
          <Button
            key={domain}
            className="max-w-full truncate rounded-full"
            onClick={() => changeSettings({ protect: protect.filter((other) => other !== domain) })}
          >
            <span className="sr-only">Stop protecting </span>
            <Value>{domain}</Value> <span aria-hidden>✕</span>
          </Button>
        ))}
      </form>
      {problem !== null && <Notice>{problem}</Notice>}
    </section>
  );
}
