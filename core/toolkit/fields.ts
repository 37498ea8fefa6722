/** A misspelt field would otherwise be dropped in silence. `fields` has spaces between the names. */
export function assertFields(value: unknown, name: string, fields: string): void {
  if (typeof value !== "object" || value === null) throw new TypeError(`${name} must be an object`);
  const known = fields.split(" ");
  // Inherited names count too: that is where the platform's URL has its "hostname" and "search".
  for (const key in value) {
    if (!known.includes(key)) throw new TypeError(`${name} may only have ${known.join(", ")}, not ${key}`);
  }
}
