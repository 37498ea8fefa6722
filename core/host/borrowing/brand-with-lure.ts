import type { FindingEntry } from "../../findings/entry.ts";
import { rfc3986Link } from "../../rfc3986/rules.ts";
import { excerpt } from "../../text/visible.ts";
import type { Evidence, Suspect } from "../evidence.ts";
import { evidence, registeredSpan } from "../evidence.ts";
import type { Target, Targets } from "../imitation/targets.ts";
import { LONGEST_NAME } from "../protected.ts";
import { isDistinctive, isEverydayName, MAY_BE_THEIRS } from "./names.ts";

export const brandWithLure: FindingEntry<"brand-with-lure"> = {
  code: "brand-with-lure",
  severity: "warning",
  impact: "deceptive",
  title: "Brand name with a lure",
  explanation: "Another's host joins a guarded name to a word such as login or verify, as phishing sites do.",
  example: { input: "https://paypal-secure-login.example/" },
  link: rfc3986Link("7.6"),
};

/** English, German, French, Spanish, Portuguese, Italian, Dutch, Polish and Turkish, without accents. Model-written. */
const LURES =
  `login logon signin sso mfa 2fa verify verification verified validate secure security account support helpdesk confirm
  billing recovery recover unlock password refund alert update wallet parcel redelivery redeliver tracking appeal claim
  anmeldung anmelden sicherheit konto verifizierung bestaetigung aktualisierung kundenservice paket zustellung
  connexion compte securite remboursement assistance colis suivi cuenta seguridad verificar soporte acceso
  seguranca suporte acesso accesso sicurezza verifica assistenza inloggen beveiliging verificatie
  logowanie weryfikacja giris destek dogrulama`.split(/\s+/);
const LURE = new RegExp(`(?:${LURES.sort((a, b) => b.length - a.length).join("|")})s?`);
/** What may stand beside a name in one word: securepaypal24, myappleid-login. */
const PADDING = `(?:${LURE.source}|my|id|www|online|web|\\d)`;
const NAME_IN_WORD = new RegExp(`^${PADDING}{0,4}(.*?)${PADDING}{0,4}$`);
const ONLY_PADDING = new RegExp(`^${PADDING}{1,6}$`);
const MOST_WORDS_OF_A_NAME = 3;

function targetIn(word: string, sets: readonly Targets[]): Target | undefined {
  const name = NAME_IN_WORD.exec(word)?.[1] ?? "";
  const isMisspelt = (other: Target) => other.name[0] === name[0] && isDistinctive(other, 6);
  for (const set of sets) {
    const target = set.names.get(word) ?? set.names.get(name) ?? set.near(name).find(isMisspelt);
    // A very short name is a part of too many words.
    if (target !== undefined && !isEverydayName(target) && target.name.length >= (word === target.name ? 3 : 4))
      return target;
  }
  return undefined;
}

/** A lure is a word of its own, or is joined to the name. "hyperwallet" holds none. */
function lureIn(text: string): string | undefined {
  return text.split(/[._-]/).flatMap((word) => (ONLY_PADDING.test(word) && LURE.exec(word)) || [])[0];
}

export function lureEvidence(host: Suspect, sets: readonly Targets[]): Evidence | null {
  if (host.unicode.length > LONGEST_NAME || !LURE.test(host.unicode)) return null;
  const registered = registeredSpan(host);
  const text = host.unicode.slice(0, registered.end);
  const words = [...text.matchAll(/[^._-]+/g)];
  for (const [order, { index: start }] of words.entries()) {
    for (const { 0: last, index } of words.slice(order, order + MOST_WORDS_OF_A_NAME)) {
      const end = index + last.length;
      const target = targetIn(text.slice(start, end), sets);
      if (target === undefined || target.name === text.slice(registered.start)) continue;
      // A site links to its own corner of a service: example.support-desk.test, login.example.sso.test.
      const inDomain = start >= registered.start;
      if (!inDomain && target.source === "own") continue;
      // support.brand-shop.example is a shop's help desk, and so the lure counts in the name's label or after it.
      const from = text.lastIndexOf(".", start) + 1;
      // A name that others share needs it right beside itself.
      const beside = `${/[^._-]*[_-]?$/.exec(text.slice(from, start))?.[0]}${text.slice(start, end)}${/^[_-]?[^._-]*/.exec(text.slice(end))?.[0]}`;
      const scope = isDistinctive(target, 4) ? text.slice(from) : beside;
      const lure = lureIn(scope.replace(NAME_IN_WORD.exec(text.slice(start, end))?.[1] || target.name, "-"));
      if (lure === undefined || (!inDomain && target.name.length < 4)) continue;
      const message = `This joins the name of ${excerpt(target.unicode)} to "${lure}", under another domain. ${MAY_BE_THEIRS}`;
      return evidence(brandWithLure, message, { start, end });
    }
  }
  return null;
}
