import { UnreadableFileError } from "@core/files";
import decodeQR from "qr/decode.js";

/** In pixels, for the longer side. A photo is read better small, and a code in a corner of a screenshot large. */
const SIZES = [1000, 2400, 500];

function textIn(picture: ImageBitmap, size: number, isInverted: boolean): string | null {
  const scale = Math.min(4, size / Math.max(picture.width, picture.height));
  const [width, height] = [Math.ceil(picture.width * scale), Math.ceil(picture.height * scale)];
  // A code needs a light margin, which a tight crop lacks.
  const margin = Math.ceil(Math.max(width, height) / 10);
  const context = new OffscreenCanvas(width + 2 * margin, height + 2 * margin).getContext("2d");
  if (context === null) return null;
  const { canvas } = context;
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingEnabled = scale < 1;
  if (isInverted) context.globalCompositeOperation = "difference";
  context.drawImage(picture, margin, margin, width, height);
  try {
    return decodeQR(context.getImageData(0, 0, canvas.width, canvas.height));
  } catch {
    return null;
  }
}

/** What the QR code in a picture says. Throws UnreadableFileError if there is none. */
export async function textOfQrCode(file: Blob): Promise<string> {
  const picture = await createImageBitmap(file).catch(() => null);
  if (picture === null) throw new UnreadableFileError("The browser could not open this picture.");
  for (const isInverted of [false, true])
    for (const size of SIZES) {
      const text = textIn(picture, size, isInverted);
      if (text !== null) return text;
    }
  throw new UnreadableFileError(
    "No QR code was found in this picture. If it has one, crop the picture to the code. Text in a picture is not read.",
  );
}
