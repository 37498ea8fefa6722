// Which links may be requested. Nothing here sends anything.
import { addressScope } from "../../host/names/local-address.ts";
import { addressKind, withoutRootDot } from "../../host/names/site.ts";
import { baseOf } from "../../inspect/base.ts";
import { maskUrl } from "../../inspect/secrets/mask.ts";
import { LIMITS } from "../../limits.ts";
import type { Row } from "../row.ts";
import { looksLikeAction } from "./action.ts";

/** Each ends the sentence "It was not checked, because…". */
export const SKIPS = {
  deceptive: "it looks deceptive",
  secret: "it holds a password or a token",
  action: "it looks like an action, such as logging out or deleting",
  form: "it belongs to a form",
  local: "it is a local address on a public page",
  mixed: "an https page may not request an http address",
  placeholder: "it has a placeholder that a script fills in",
  script: "only the page's own script can repeat this request",
  long: "it is longer than servers accept",
} as const;

export type Skip = keyof typeof SKIPS;

/** A name without a dot, or under one of these, is resolved by the user's own network. */
const PRIVATE_NAME = /^[^.]*$|\.(?:local|localdomain|internal|intranet|lan|home|corp|private|test|home\.arpa)$/;

export function isLocalHost(host: string): boolean {
  return addressScope(host) !== null || (addressKind(host) === "domain" && PRIVATE_NAME.test(withoutRootDot(host)));
}

function isOnPublicPage(address: string): boolean {
  const host = baseOf(address)?.url?.host;
  return !host || !isLocalHost(host);
}

/** Why a link to the web must not be requested from the page at `top`; null if it may be. */
export function skipOf({ link, context, judgement, entries }: Row, top: string): Skip | null {
  const href = judgement.href ?? "";
  const host = judgement.host?.ascii ?? "";
  if (judgement.deceptive) return "deceptive";
  if (href.length >= LIMITS.requestLength) return "long";
  // A browser would send even a bare user name as a credential.
  if (maskUrl(href) !== href || /^\w+:\/\/[^/]*@/.test(href)) return "secret";
  if (link.role.startsWith("form-")) return "form";
  const isCommand = link.element === "request" && /^[A-Z]+\b|^(?:beacon|ping)$/.test(link.text);
  if (isCommand || link.attribute === "ping" || href.startsWith("ws") || judgement.codes.includes("cors-blocked"))
    return "script";
  // An icon named delete.svg is no action.
  const isFile = link.role === "resource" && /\.(?:svg|png|gif|jpe?g|webp|avif|css|m?js|woff2?)$/i.test(href);
  const texts = new Set(Array.from(entries, (entry) => (link.role === "navigation" ? entry.link.text : "")));
  if (!isFile && [...texts].some((text) => looksLikeAction(href, text))) return "action";
  if (isLocalHost(host) && (isOnPublicPage(top) || isOnPublicPage(context.address))) return "local";
  if (top.startsWith("https:") && href.startsWith("http:") && addressScope(host) !== "loopback") return "mixed";
  return link.template && /[{}]/.test(link.url) ? "placeholder" : null;
}
