// The labels make room for each other, so that the text never has to.

/** In pixels: where a part lies on its line, and how wide its label is. */
interface Labelled {
  readonly left: number;
  readonly right: number;
  readonly width: number;
}

interface LabelPlace {
  readonly at: number;
  /** 0 is next to the text. */
  readonly row: number;
}

/** Takes the parts of one line, in order. A label moves aside to make room, and to a further row before it would leave its part. */
export function placeLabels<Part extends Labelled>(
  parts: readonly Part[],
  room: number,
  row = 0,
): (Part & LabelPlace)[] {
  const fitting: { part: Part; earliest: number }[] = [];
  const others: Part[] = [];
  let edge = 0;
  for (const part of parts) {
    const middle = (part.left + part.right) / 2;
    const earliest = Math.max(edge, middle - part.width);
    if (fitting.length > 0 && earliest > Math.min(middle, room - part.width)) {
      others.push(part);
    } else {
      fitting.push({ part, earliest });
      edge = earliest + part.width;
    }
  }
  edge = room;
  const placed = fitting.toReversed().map(({ part, earliest }) => {
    const centred = (part.left + part.right - part.width) / 2;
    edge = Math.max(earliest, Math.min(centred, edge - part.width));
    return { ...part, at: edge, row };
  });
  return others.length === 0 ? placed : [...placed, ...placeLabels(others, room, row + 1)];
}

/** Moves the labels of a picture to their places, and gives its rulers the rows that they need. */
export function arrangeLabels(picture: HTMLElement): void {
  const { left: origin, width: room } = picture.getBoundingClientRect();
  const measured = [...picture.querySelectorAll<HTMLElement>("[data-cut] > button")].map((label) => {
    const ruler = label.parentElement ?? label;
    const { left, right, top } = ruler.getBoundingClientRect();
    const line = `${ruler.dataset.cut} ${Math.round(top)}`;
    return { label, ruler, line, left: left - origin, right: right - origin, width: label.offsetWidth };
  });
  const placed = [...new Set(measured.map(({ line }) => line))].flatMap((line) =>
    placeLabels(
      measured.filter((each) => each.line === line),
      room,
    ),
  );
  for (const { label, ruler, left, at, row } of placed) {
    // Unlike `left`, this needs no further layout.
    label.style.translate = `${Math.round(at - left)}px`;
    ruler.style.setProperty("--row", String(row));
  }
  for (const standard of ["rfc3986", "whatwg"]) {
    const rows = placed.map(({ ruler, row }) => (ruler.dataset.cut === standard ? row : 0));
    picture.style.setProperty(`--rows-${standard}`, String(1 + Math.max(0, ...rows)));
  }
}
