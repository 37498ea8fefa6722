import { maskUrl } from "@core/report";
import { type ComponentProps, useId, useState } from "react";
import {
  applyEdit,
  LONGEST_IN_FIELD,
  replaceRange,
  showDirectionControls,
  toFieldText,
  VERBATIM,
} from "./field-text.ts";
import { useMask } from "./state.ts";

interface Props extends Omit<ComponentProps<"textarea">, "onChange"> {
  readonly value: string;
  readonly onChange: (value: string) => void;
}

/** A field as tall as its text. `masked` is as long as the value, and stands in for it. An `example` shows whole while it is empty. */
export function GrowingField({
  value,
  masked,
  example,
  onChange,
  className,
  ...rest
}: Props & { masked: string; example?: string }) {
  const shown = toFieldText(masked);
  return (
    <div className={`growing url ${className}`} data-text={shown || example}>
      <textarea
        {...VERBATIM}
        placeholder={example}
        {...rest}
        value={shown}
        rows={1}
        dir="ltr"
        className="field resize-none py-1"
        onChange={(event) => onChange(applyEdit(value, shown, event.target.value))}
        onPaste={(event) => {
          // The field itself would turn CR LF into LF, and take seconds over megabytes.
          const text = event.clipboardData.getData("text/plain");
          if (event.defaultPrevented || (text.length <= LONGEST_IN_FIELD && !text.includes("\r"))) return;
          event.preventDefault();
          onChange(replaceRange(value, event.currentTarget.selectionStart, event.currentTarget.selectionEnd, text));
        }}
      />
    </div>
  );
}

/** A field for a URL. It is a textarea because an input would drop newlines. A password shows only while editing. */
export function UrlField({ label, value, className = "", ...rest }: Props & { label: string }) {
  const id = useId();
  const mask = useMask(maskUrl);
  const [editing, setEditing] = useState(false);
  return (
    <div className={`flex min-w-0 items-baseline gap-2 ${className}`}>
      <label htmlFor={id} className="caption w-10 shrink-0">
        {label}
      </label>
      <GrowingField
        {...rest}
        id={id}
        value={value}
        masked={editing ? value : showDirectionControls(mask(value))}
        title={
          value.length > LONGEST_IN_FIELD ? "Only the two ends are shown. The Copy view has the whole text." : undefined
        }
        className="w-0 flex-1 *:[unicode-bidi:bidi-override]"
        onFocus={({ currentTarget }) => {
          // Swapping the text here, ahead of the next render, keeps the caret and the selection.
          const { selectionStart, selectionEnd } = currentTarget;
          if (currentTarget.value !== toFieldText(value)) {
            currentTarget.value = toFieldText(value);
            currentTarget.setSelectionRange(selectionStart, selectionEnd);
          }
          setEditing(true);
        }}
        onBlur={() => setEditing(false)}
        onKeyDown={(event) => {
          if (event.key === "Enter" && !event.shiftKey && !event.nativeEvent.isComposing) event.preventDefault();
        }}
      />
    </div>
  );
}
