import { type Ref, useId, useState } from "react";
import { applyEdit, LONGEST_IN_FIELD, replaceRange, showDirectionControls, toFieldText } from "./field-text.ts";
import { useMask } from "./mask.ts";

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly placeholder?: string;
  readonly name?: string;
  readonly className?: string;
  readonly ref?: Ref<HTMLTextAreaElement>;
}

/** A field for a URL. It is a textarea because an input would drop newlines. A password shows only while editing. */
export function UrlField({ label, value, onChange, placeholder, name, className = "", ref }: Props) {
  const id = useId();
  const mask = useMask();
  const [editing, setEditing] = useState(false);
  const shown = toFieldText(editing ? value : showDirectionControls(mask(value)));
  return (
    <div className={`flex min-w-0 items-baseline gap-2 ${className}`}>
      <label htmlFor={id} className="caption w-10 shrink-0">
        {label}
      </label>
      <div className="growing url w-0 flex-1" data-text={shown}>
        <textarea
          id={id}
          name={name}
          ref={ref}
          value={shown}
          rows={1}
          dir="ltr"
          placeholder={placeholder}
          title={
            value.length > LONGEST_IN_FIELD
              ? "Only the two ends are shown. The Copy view has the whole text."
              : undefined
          }
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          autoComplete="off"
          className="field resize-none py-1 [unicode-bidi:bidi-override]"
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
          onPaste={(event) => {
            const text = event.clipboardData.getData("text/plain");
            if (text.length <= LONGEST_IN_FIELD || event.defaultPrevented) return;
            event.preventDefault();
            onChange(replaceRange(value, event.currentTarget.selectionStart, event.currentTarget.selectionEnd, text));
          }}
          onChange={(event) => onChange(applyEdit(value, shown, event.target.value))}
        />
      </div>
    </div>
  );
}
