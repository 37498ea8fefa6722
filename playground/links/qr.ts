import { UnreadableFileError } from "@core/files";
import { decodeQRBatch } from "qr/decode.js";

/** In pixels, for the longer side. A photo is read better small, and a code in a corner of a screenshot large. */
const SIZES = [1000, 2400, 500];

function pixelsOf(picture: ImageBitmap, size: number, isInverted: boolean): ImageData | [] {
  const scale = Math.min(4, size / Math.max(picture.width, picture.height));
  const [width, height] = [Math.ceil(picture.width * scale), Math.ceil(picture.height * scale)];
  // A code needs a light margin, which a tight crop lacks.
  const margin = Math.ceil(Math.max(width, height) / 10);
  const context = new OffscreenCanvas(width + 2 * margin, height + 2 * margin).getContext("2d");
  if (context === null) return [];
  const { canvas } = context;
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingEnabled = scale < 1;
  if (isInverted) context.globalCompositeOperation = "difference";
  context.drawImage(picture, margin, margin, width, height);
  return context.getImageData(0, 0, canvas.width, canvas.height);
}

/** What each QR code in a picture says. Throws UnreadableFileError if there is none. */
export async function textsOfQrCodes(file: Blob): Promise<string[]> {
  const picture = await createImageBitmap(file).catch(() => null);
  if (picture === null) throw new UnreadableFileError("The browser could not open this picture.");
  // Every form is searched, since the codes of one picture may differ in size and colour.
  const forms = [false, true].flatMap((isInverted) => SIZES.flatMap((size) => pixelsOf(picture, size, isInverted)));
  const texts = (await decodeQRBatch(forms)).flat().filter((result) => typeof result === "string");
  if (texts.length > 0) return [...new Set(texts)];
  throw new UnreadableFileError(
    "No QR code was found in this picture. If it has one, crop the picture to the code. Text in a picture is not read.",
  );
}
