/** A text on which the Fetch Standard's data: URL processor fails. The message never quotes it. */
export class InvalidDataUriError extends Error {
  override readonly name = "InvalidDataUriError";
}
