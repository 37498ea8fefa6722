// Secrets in the parameters of a query or a fragment, also of a URL that is nested in another.
import type { Span } from "../../span.ts";

export interface Token extends Span {
  readonly kind: "a password" | "a client secret" | "an access token" | "a login token (JWT)";
}

/** A quick test that lets nearly every link pass. */
const HINT = /pass|pw|secret|token|bearer|private|(?:=|%3D)(?:eyJ|gh[pousr]_|github_pat|glpat|xox|[sr]k_live|ya29)/i;

export function mayHoldToken(text: string): boolean {
  return HINT.test(text);
}

/** A key and its "=". Each is percent-encoded once more for each URL that it is nested in. */
const KEY = /(?:^|[?&#;]|%(?:25){0,8}(?:3F|26|23))((?:[\w.[\]-]|%(?:25){0,8}5[BDF]){1,60})(=|%(?:25){0,8}3D)/gi;
const VALUE_END = /[&#]|%((?:25){0,8})2[36]/g;

/** By the end of a key, in lower case and without separators, and with the least length of a real value. */
const NAMED: readonly [RegExp, Token["kind"], number][] = [
  [/pass(?:word|wd|phrase|wort)(?:\d|confirm(?:ation)?)?$/, "a password", 3],
  // Share codes have four characters.
  [/pwd$/, "a password", 5],
  [/(?:client|app|api|consumer|token)secret$|secret(?:access)?key$|privatekey$/, "a client secret", 6],
  // WordPress gives its embeds a public "secret" of ten characters.
  [/^secret$/, "a client secret", 12],
  [/(?:access|refresh|auth|api|private|session|bearer|^id)token$|^bearer$/, "an access token", 6],
];
/** These can mean something else, unless a user's name stands beside them. */
const SHORT_PASSWORD = /^(?:pass|pw)$/;
const USER_KEY = /(?:^|[?&]|%3F|%26)(?:user\w*|login|e?mail|uid|u)(?:=|%3D)/i;

const JWT = /^eyJ[\w-]{8,}\.(?:eyJ|e30)[\w-]*\./;
/** How GitHub, GitLab, Slack, Stripe and Google start their secret tokens. */
const ISSUED = /^(?:gh[pousr]_|github_pat_|glpat-|xox[abpr]-|[sr]k_live_|ya29\.)[\w-]{10}/;
/** A signature, a place in a list, or a key that a page's scripts must know. */
const HARMLESS_KEY = /sig|policy|page|cursor|next|continuation|after|before|^state$|^(?:api)?key$/;
/** A switch, a stand-in from a manual, a template's gap, or a key that says it is public. */
const HARMLESS_VALUE =
  /^(?:true$|false$|yes$|null$|undefined$|none$|reset$|x+$|\.+$|your|[<{[$]|%(?:25)*(?:3C|7B|5B|24)|pk[._])/i;
const PLACEHOLDER = /^[A-Z_-]*(?:TOKEN|SECRET|PASSWORD|KEY)[A-Z_]*$/;
/** A token signs the address of one file. */
const SIGNED_FILE = /\.(?:jpe?g|png|gif|webp|avif|svg|mp[34]|m3u8|webm|pdf|zip)(?:\?|%(?:25)*3F)/i;
/** The passcode in an invitation to a meeting is there to be passed on. */
const MEETING = /\/(?:[jsw]\/\d{9,11}|my\/[\w.]{1,40})\?pwd=/;

function valueEnd(text: string, start: number, depth: number): number {
  VALUE_END.lastIndex = start;
  for (let match = VALUE_END.exec(text); match !== null; match = VALUE_END.exec(text)) {
    if ((match[1] === undefined ? 0 : 1 + match[1].length / 2) <= depth) return match.index;
  }
  return text.length;
}

/** In order. They do not overlap. */
export function tokensIn(text: string): Token[] {
  if (!mayHoldToken(text)) return [];
  const [hasUser, isFile, isMeeting] = [USER_KEY, SIGNED_FILE, MEETING].map((sign) => sign.test(text));
  const tokens: Token[] = [];
  for (const { 0: whole, 1: written = "", 2: equals = "", index } of text.matchAll(KEY)) {
    if (index < (tokens.at(-1)?.end ?? 0)) continue;
    const key = written.replace(/%(?:25)*5[BDF]|[^a-z\d]/gi, "").toLowerCase();
    const start = index + whole.length;
    const head = text.slice(start, start + 2000).split(/[&#]/, 1)[0] ?? "";
    if (HARMLESS_VALUE.test(head) || PLACEHOLDER.test(head) || (isMeeting && key === "pwd")) continue;
    let kind = NAMED.find(([name, , least]) => head.length >= least && name.test(key))?.[1];
    if (hasUser && head.length >= 3 && SHORT_PASSWORD.test(key)) kind = "a password";
    if (ISSUED.test(head)) kind ??= "an access token";
    if (JWT.test(head) && !HARMLESS_KEY.test(key) && !isFile) kind ??= "a login token (JWT)";
    if (kind === undefined) continue;
    const end = valueEnd(text, start, (equals.length - 1) / 2);
    if (end > start) tokens.push({ kind, start, end });
  }
  return tokens;
}
