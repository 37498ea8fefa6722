// Two tables of other packages, in forms that gzip better, for the playground's first screen.
import type { Plugin } from "vite";

const CODE_POINT = /\\u\{([\dA-F]+)\}|\\u([\dA-F]{4})/gi;

/** The code points of tr46's expressions ascend, so their distances repeat where they do not. */
export function packedExpressions(code: string): string {
  const unpack = `const unpack = (text, last = 0) =>
    new RegExp(text.replace(/~(-?\\d+);/g, (_, step) => "\\\\u{" + (last += Number(step)).toString(16) + "}"), "u");`;
  const packed = code.replace(/= \/(.+)\/u;$/gm, (_, source: string) => {
    let last = 0;
    const steps = source.replace(CODE_POINT, (_escape, long?: string, short?: string) => {
      const step = Number.parseInt(long ?? short ?? "", 16) - last;
      last += step;
      return `~${step};`;
    });
    return `= unpack(${JSON.stringify(steps)});`;
  });
  return `${unpack}\n${packed}`;
}

/** The suffix list's labels with a space between them, which takes less than a list of their lengths. */
export function packedSuffixes(code: string): string {
  const [lengthsLine, lengths] = /^export const edgeLength = .*?(\[.*\]).*$/m.exec(code) ?? [];
  const [textLine, text] = /^export const labelText = (".*");$/m.exec(code) ?? [];
  if (!lengthsLine || !lengths || !textLine || !text) throw new Error("The table of tldts has another form now");
  const all: string = JSON.parse(text);
  let end = 0;
  const labels = (JSON.parse(lengths) as number[]).map((length) => {
    end += length;
    return all.slice(end - length, end);
  });
  return code
    .replace(
      lengthsLine,
      () =>
        `const labels = ${JSON.stringify(labels.join(" "))}.split(" ");\nexport const edgeLength = Uint8Array.from(labels, (label) => label.length);`,
    )
    .replace(textLine, 'export const labelText = labels.join("");');
}

export function packTables(): Plugin {
  return {
    name: "pack-tables",
    apply: "build",
    enforce: "pre",
    transform: (code, id) =>
      id.endsWith("/tr46/lib/regexes.js")
        ? packedExpressions(code)
        : id.endsWith("/tldts/dist/es6/src/data/trie.js")
          ? packedSuffixes(code)
          : null,
  };
}
