import { maskUrl } from "@core/report";
import { hiddenLabel } from "@core/text";
import { useEffect, useRef } from "react";
import { flushSync } from "react-dom";
import { replaceRange } from "./field-text.ts";
import { Button } from "./parts/Button.tsx";
import { RevealButton } from "./parts/RevealButton.tsx";
import { type InspectorState, type OnChange, usePasswords } from "./state.ts";
import { UrlField } from "./UrlField.tsx";

const INVISIBLES = [
  ["\t", "tab"],
  ["\n", "newline"],
  ["\r", "carriage return"],
  ["\u00a0", "no-break space"],
  ["\u00ad", "soft hyphen"],
  ["\u200b", "zero-width space"],
  ["\u200d", "zero-width joiner"],
  ["\u202e", "right-to-left override"],
] as const;

/** Shows only where there is a secret, or once they are revealed. */
export function Reveal({ state: { url, base, other }, short = false }: { state: InspectorState; short?: boolean }) {
  const revealed = usePasswords((state) => state.revealed);
  return (revealed || [url, base, other].some((text) => maskUrl(text) !== text)) && <RevealButton short={short} />;
}

/** `focused` puts the caret in the URL field when the bar appears. */
export function InputBar({
  state,
  focused,
  onChange,
}: {
  state: InspectorState;
  focused: boolean;
  onChange: OnChange;
}) {
  const { url, base } = state;
  const field = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    if (focused) field.current?.focus();
  }, [focused]);

  const insert = (character: string) => {
    const { selectionStart: start = url.length, selectionEnd: end = url.length } = field.current ?? {};
    flushSync(() => onChange({ url: replaceRange(url, start, end, character), step: 0 }, "typing"));
    field.current?.focus();
    field.current?.setSelectionRange(start + 1, start + 1);
  };

  return (
    <div className="flex flex-col gap-1.5">
      <UrlField
        ref={field}
        label="URL"
        value={url}
        placeholder={focused ? "Type or paste a link" : "Paste a URL, a message or a mail, or drop a file"}
        name="link"
        onChange={(text) => onChange({ url: text, step: 0 }, "typing")}
      />
      <div className="flex flex-wrap items-baseline gap-x-3 gap-y-1.5">
        <UrlField
          label="Base"
          value={base}
          placeholder="Optional: the page the link is on"
          className="flex-1 basis-72"
          onChange={(text) => onChange({ base: text, step: 0 }, "typing")}
        />
        <Reveal state={state} />
        <details className="text-sm open:basis-full">
          <summary className="text-muted">Invisible characters</summary>
          <div className="flex flex-wrap gap-1 pt-1">
            {INVISIBLES.map(([character, name]) => (
              <Button key={name} onClick={() => insert(character)}>
                <span className="sr-only">Insert </span>
                <span className="chip">{hiddenLabel(character)}</span> {name}
              </Button>
            ))}
          </div>
        </details>
      </div>
    </div>
  );
}
