/** A textarea turns CR into LF. Showing the CR's control picture keeps every offset. */
export function toFieldText(value: string): string {
  return value.replaceAll("\r", "\u240d");
}

/** Applies the edit that turned `shown` into `edited` to `value`, which `shown` stands for unit by unit. */
export function applyEdit(value: string, shown: string, edited: string): string {
  if (shown === value) return edited;
  const most = Math.min(shown.length, edited.length);
  let head = 0;
  while (head < most && shown[head] === edited[head]) head++;
  let tail = 0;
  while (tail < most - head && shown.at(-1 - tail) === edited.at(-1 - tail)) tail++;
  return value.slice(0, head) + edited.slice(head, edited.length - tail) + value.slice(value.length - tail);
}
