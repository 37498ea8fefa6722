import { expect } from "@playwright/test";

/** Links and labels that would do something if a view or an export took them for more than text. `sink` is where they would call. */
export function hostileLinks(sink: string) {
  const markup = `"><img data-injected src="${sink}/img" onerror="document.title='ran'"><style>@import "${sink}/css";</style>`;
  return [
    { url: `https://markup.example/${markup}?q=${markup}&next=${sink}/nested#${markup}`, text: markup },
    { url: `data:text/html,${markup}`, text: "A data URI" },
    { url: "https://bidi.example/report\u202efdp.exe", text: "invoice\u202egpj.exe" },
    { url: `=HYPERLINK("${sink}/formula")`, text: "@SUM(1+1)" },
    { url: "javascript:document.title='ran'", text: "\u001b[2J-1+1" },
  ];
}

const escaped = (text: string) => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function hostilePage(sink: string): string {
  return hostileLinks(sink)
    .map(({ url, text }) => `<a href="${escaped(url)}">${escaped(text)}</a>`)
    .join("\n");
}

/** Runs in the document under test. Form fields may hold a control character, since they are edited. */
export function signsOfHarm() {
  const shown = document.body.cloneNode(true);
  for (const field of shown.querySelectorAll("textarea")) field.remove();
  return {
    injected: document.querySelectorAll("[data-injected], body style, iframe, object, embed").length,
    ran: document.title === "ran",
    liveLinks: [...document.links]
      .map(({ href }) => href)
      .filter((href) => /markup|bidi|^data:|^javascript:|localhost.*\/nested$/.test(href.split("#")[0])),
    rawControls: /[\u202e\u001b]/.test(shown.textContent),
  };
}

export const HARMLESS = { injected: 0, ran: false, liveLinks: [], rawControls: false };

export function expectHarmlessExports(json: string, csv: string, sink: string): void {
  expect(json + csv).not.toMatch(/[\u202e\u001b]/);
  const exported = JSON.parse(json).links.map(({ url, text }) => ({ url, text }));
  expect(exported).toEqual(expect.arrayContaining(hostileLinks(sink)));
  const cells = [...csv.matchAll(/"((?:[^"]|"")*)"/g)].map(([, cell]) => cell);
  expect(cells).toContain("'@SUM(1+1)");
  expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
}
