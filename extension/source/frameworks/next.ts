/** React gives a server component's code an address of its own, and Next's dev server has the map for it. */
export function nextMapUrl(script: string, origin: string): string | undefined {
  const file = /^(?:about|rsc):\/\/React\/[^/]+\/(.+?)(?:\?\d+)?$/.exec(script)?.[1];
  return file && `${origin}/__nextjs_source-map?filename=${encodeURIComponent(decodeURI(file))}`;
}
