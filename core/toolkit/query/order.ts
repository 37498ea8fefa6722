/** A stable sort by UTF-16 code units, which works out each item's text once. */
export function sortedBy<Item>(items: readonly Item[], textOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, text: textOf(item) }))
    .sort((a, b) => (a.text === b.text ? 0 : a.text < b.text ? -1 : 1))
    .map(({ item }) => item);
}

/** A text that sorts as the number does, however many digits that has. */
export function numericOrder(digits: string): string {
  const significant = digits.replace(/^0+/, "");
  return String(significant.length).padStart(9, "0") + significant;
}
