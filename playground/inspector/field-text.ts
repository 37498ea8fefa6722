import { changedStretch } from "@core/text";

/** Laying out megabytes in a text field takes seconds, so a longer text shows only its two ends. */
export const LONGEST_IN_FIELD = 8000;
const END = LONGEST_IN_FIELD / 4;

/** A textarea turns CR into LF, so a CR shows as its control picture. */
export function toFieldText(value: string): string {
  const shown = value.length > LONGEST_IN_FIELD ? `${value.slice(0, END)}…${value.slice(-END)}` : value;
  return shown.replaceAll("\r", "\u240d");
}

/** A direction control would turn the rest of the field around, so it is drawn as an arrow, which is as long. */
export function showDirectionControls(text: string): string {
  return text.replace(/[\u202a-\u202e\u2066-\u2069]/g, "\u21c4");
}

/** Replaces a range of the field's text in the value that it shows. The "…" stands for all that is left out. */
export function replaceRange(value: string, start: number, end: number, text: string): string {
  const inValue = (offset: number) =>
    value.length > LONGEST_IN_FIELD && offset > END ? offset + value.length - 2 * END - 1 : offset;
  return value.slice(0, inValue(start)) + text + value.slice(inValue(end));
}

/** Applies the edit that turned `shown` into `edited` to `value`, for which `shown` stands in the field. */
export function applyEdit(value: string, shown: string, edited: string): string {
  if (shown === value) return edited;
  const {
    before: [gone],
    after: [typed],
  } = changedStretch(shown, edited);
  return gone && typed ? replaceRange(value, gone.start, gone.end, edited.slice(typed.start, typed.end)) : value;
}

/** For a field whose text the browser must not correct or complete. */
export const VERBATIM = { spellCheck: false, autoCapitalize: "off", autoCorrect: "off", autoComplete: "off" };
