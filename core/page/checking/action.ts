// Some servers act on a mere GET, so a link that names an action is never requested.
import { percentDecode } from "../../text/percent.ts";

const VERB =
  /(?:^| )(?:(?:log|sign) ?(?:me )?(?:out|off)|un ?(?:subscribe|follow)|opt ?out|delete|remove|destroy|trash|purge|revoke|deactivate|activate|cancel|confirm|verify|approve|reject|reset|vote|upvote|add ?to ?cart|abmelden|d[eé]connexion)(?: |$)/;
/** With more words it is a title, such as "how to delete a branch". */
const MOST_WORDS = 3;
/** These make a link carry out a command, whatever it is called. */
const COMMAND_KEY = /[?&](?:_method|_?wpnonce|nonce|_?csrf\w*|sesskey|authenticity_token)=/i;

function namesAction(phrase: string): boolean {
  const words =
    phrase
      .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
      .toLowerCase()
      .match(/\p{L}+/gu) ?? [];
  return words.length <= MOST_WORDS && VERB.test(words.join(" "));
}

/** Takes a resolved link, and its text. */
export function looksLikeAction(href: string, text = ""): boolean {
  const [, host = "", rest = ""] = /^\w+:\/\/([^/]*)([^#]*)/.exec(href) ?? [];
  const phrases = percentDecode(rest).split(/[/?&=;.]/);
  return COMMAND_KEY.test(rest) || [text, host.split(".", 1)[0] ?? "", ...phrases].some(namesAction);
}
