addEventListener("message", ({ data: { source, texts } }: MessageEvent<{ source: string; texts: string[] }>) => {
  postMessage("started");
  const expression = new RegExp(source, "i");
  postMessage(texts.map((text) => expression.test(text)));
});
