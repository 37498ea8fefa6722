/** An SVG file is markup, and is read for its links. */
export const isPicture = ({ type }: File) => type.startsWith("image/") && type !== "image/svg+xml";
