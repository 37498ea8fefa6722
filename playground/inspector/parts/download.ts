/** Saves data as a file. The type is always opaque, so that nothing saved is ever rendered. */
export function download(name: string, data: BlobPart): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([data], { type: "application/octet-stream" }));
  anchor.download = name;
  anchor.click();
  // The browser reads the blob after this call returns, and gives no signal when it has.
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}
