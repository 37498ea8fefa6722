// The playground as a page of the extension.
import * as v from "valibot";
import { openAsUrl, take } from "../../playground/app/intake.ts";
import { start } from "../../playground/app/start.tsx";
import { Chosen } from "../messages.ts";
import { STORAGE } from "../shell/settings.ts";

const key = new URLSearchParams(location.search).get("chosen");
if (key !== null) history.replaceState(null, "", location.pathname);
start(STORAGE);

if (key !== null) {
  const chosen = v.safeParse(Chosen, (await chrome.storage.session.get(key))[key]);
  await chrome.storage.session.remove(key);
  if (chosen.success) {
    const { url, text, address } = chosen.output;
    if (url === undefined) await take({ text, html: "", files: [], address });
    else openAsUrl(url, address, text);
  }
}
