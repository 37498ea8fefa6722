import { rfc3986Link } from "../rfc3986/rules.ts";
import { urlStandardLink } from "../whatwg/validation-errors.ts";

export type Severity = "danger" | "warning" | "info";

export interface FindingExample {
  readonly input: string;
  readonly base?: string;
  readonly text?: string;
  readonly encoding?: string;
  /** For a finding about a page: the markup that holds `input`, on a page at `base`. */
  readonly html?: string;
}

export interface FindingEntry {
  readonly severity: Severity;
  readonly title: string;
  readonly explanation: string;
  /** Null where no short input can show it. */
  readonly example: FindingExample | null;
  readonly link: string;
}

const UTS39 = "https://www.unicode.org/reports/tr39/";
const UTS46 = "https://www.unicode.org/reports/tr46/";
const HTML = "https://html.spec.whatwg.org/multipage/";

/**
 * Every finding, apart from the validation errors, which become findings under their own names.
 * The views, the command and docs/findings.md all read these entries.
 */
export const FINDINGS = {
  "host-confusion": {
    severity: "danger",
    title: "The standards name different hosts",
    explanation: "A filter that reads the link by RFC 3986 checks one host, while a browser goes to another.",
    example: { input: "https://shop.example\\@files.example/" },
    link: rfc3986Link("7.6"),
  },
  "disguised-ipv4": {
    severity: "danger",
    title: "Disguised IPv4 address",
    explanation:
      "The address is written in hex, octal or a short form. Browsers read an address; RFC 3986 reads a name.",
    example: { input: "http://0x7f.1/admin" },
    link: rfc3986Link("7.4"),
  },
  "userinfo-as-host": {
    severity: "danger",
    title: "User name dressed as a host",
    explanation: 'What stands before "@" looks like a site, but it is only a user name. The host comes after it.',
    example: { input: "https://www.bank.example@login.example/" },
    link: rfc3986Link("7.6"),
  },
  "lookalike-host": {
    severity: "danger",
    title: "Look-alike host",
    explanation:
      "The host is spelled to pass for a well-known domain, the page's own, another on the page, or one you protect.",
    example: { input: "https://p\u0430ypal.com/" },
    link: `${UTS39}#Confusable_Detection`,
  },
  "domain-as-subdomain": {
    severity: "danger",
    title: "Protected domain as a subdomain",
    explanation: "The host starts with a protected domain but belongs to another. A host's owner is named at its end.",
    example: { input: "https://paypal.com.account.example/" },
    link: urlStandardLink("url-rendering-simplification"),
  },
  "typo-host": {
    severity: "warning",
    title: "One letter from a protected domain",
    explanation: "The host is one slip of the keyboard away from the page's own domain or one you protect.",
    example: { input: "https://gardne-centre.example/", base: "https://garden-centre.example/" },
    link: rfc3986Link("7.6"),
  },
  "mixed-scripts": {
    severity: "warning",
    title: "Mixed scripts",
    explanation: "One label mixes writing systems that no language combines, which is how most look-alikes are made.",
    example: { input: "https://l\u0430ntern-works.com/" },
    link: `${UTS39}#Restriction_Level_Detection`,
  },
  "restricted-character": {
    severity: "warning",
    title: "Character not meant for names",
    explanation: "The host holds a symbol, or a letter outside everyday modern writing.",
    example: { input: "https://\u0280iverboat.com/" },
    link: `${UTS39}#General_Security_Profile`,
  },
  "mixed-numbers": {
    severity: "warning",
    title: "Mixed numbering systems",
    explanation: "One label holds digits of two systems, some of which look alike but differ in value.",
    example: { input: "https://1\u09ea\u0995.com/" },
    link: `${UTS39}#Mixed_Number_Detection`,
  },
  "hidden-mark": {
    severity: "warning",
    title: "Repeated or hidden mark",
    explanation:
      "A combining mark or joiner is repeated, misplaced or invisible on its letter, so two names look the same.",
    example: { input: "https://mi\u0307ll-pond.com/" },
    link: `${UTS39}#Optional_Detection`,
  },
  "whole-script-lookalike": {
    severity: "warning",
    title: "Another script passing for Latin",
    explanation:
      "Every letter of a label looks Latin but is not, and the top-level domain is not one that uses that script.",
    example: { input: "https://\u0441\u043e\u0441\u043e\u0430.com/" },
    link: `${UTS39}#Whole_Script_Confusables`,
  },
  "digit-lookalike": {
    severity: "warning",
    title: "Letters passing for digits",
    explanation: "A label reads as a number, but some of its digits are letters or foreign digits.",
    example: { input: "https://\u043760.com/" },
    link: `${UTS39}#Confusable_Detection`,
  },
  "punctuation-lookalike": {
    severity: "warning",
    title: "Character out of context",
    explanation:
      "A character passes for a dot, slash, hyphen or letter because it stands outside the writing it belongs to.",
    example: { input: "https://store\u30celogin.com/" },
    link: "https://www.unicode.org/reports/tr36/#Syntax_Spoofing",
  },
  "letter-outside-its-domain": {
    severity: "warning",
    title: "Letter outside its domains",
    explanation:
      "þ, ð, ə and the Catalan middle dot pass for other characters, so they are expected only under their own top-level domains.",
    example: { input: "https://\u00feostbox.com/" },
    link: "https://www.rfc-editor.org/rfc/rfc5892#appendix-A.3",
  },
  "invalid-punycode": {
    severity: "warning",
    title: "Broken punycode",
    explanation: 'A label starts with "xn--" but is not the encoding of any valid name.',
    example: { input: "https://xn--a.example/" },
    link: `${UTS46}#Processing`,
  },
  "punycode-as-brand": {
    severity: "warning",
    title: "Punycode that spells a brand",
    explanation: "The punycode reads as a protected name, while it decodes to something unrelated.",
    example: { input: "https://xn--google.com/" },
    link: "https://www.unicode.org/reports/tr36/#Punycode_Spoofs",
  },
  "mapped-characters": {
    severity: "warning",
    title: "Host silently rewritten",
    explanation:
      "IDNA replaces or drops some characters, so the host that is visited is not the text that was written.",
    example: { input: "https://ex\u00adample.com/" },
    link: `${UTS46}#IDNA_Mapping_Table`,
  },
  "idna-deviation": {
    severity: "warning",
    title: "Older software goes elsewhere",
    explanation:
      "Software that follows IDNA 2003 turns ß into ss and ς into σ, and drops joiners, which gives another host.",
    example: { input: "https://straße.example/" },
    link: `${UTS46}#Deviations`,
  },
  "bidi-control": {
    severity: "warning",
    title: "Direction control",
    explanation:
      "An invisible character reorders the text around it, so the link reads differently from how it is stored.",
    example: { input: "https://example.com/report\u202efdp.exe" },
    link: "https://www.rfc-editor.org/rfc/rfc3987#section-4.1",
  },
  "misleading-text": {
    severity: "warning",
    title: "Text names another site",
    explanation: "The link's visible text is the address of one site, and the link goes to another.",
    example: { input: "https://prizes.example/", text: "www.bank.example" },
    link: rfc3986Link("7.6"),
  },
  "password-in-url": {
    severity: "warning",
    title: "Password in the URL",
    explanation: "A password in a URL, or in one nested in it, ends up in logs, histories and copied links.",
    example: { input: "https://ada:secret@example.com/" },
    link: rfc3986Link("7.5"),
  },
  "invalid-uri": {
    severity: "warning",
    title: "Invalid by RFC 3986",
    explanation: "Browsers accept the link without a remark, but a strict RFC 3986 parser rejects it.",
    example: { input: "10:30.html", base: "https://example.com/talks/" },
    link: rfc3986Link("4.1"),
  },
  "missing-scheme": {
    severity: "warning",
    title: "Host without a scheme",
    explanation: 'Without "https://" in front, a host name is read as the first segment of a relative path.',
    example: { input: "www.example.com/pricing" },
    link: rfc3986Link("4.5"),
  },
  "host-as-scheme": {
    severity: "warning",
    title: "Host read as a scheme",
    explanation: "Dots are legal in a scheme, so host:port without a scheme parses as a scheme and a path.",
    example: { input: "example.com:8080/login" },
    link: rfc3986Link("3.1"),
  },
  "mistyped-scheme": {
    severity: "warning",
    title: "Mistyped scheme",
    explanation: "The scheme is written twice or lacks its colon. The link still parses, but not to the site it names.",
    example: { input: "http://https://example.com/" },
    link: rfc3986Link("3.1"),
  },
  "invalid-base": {
    severity: "warning",
    title: "Unusable base",
    explanation: "The base is not an absolute URL, so the input is read without one.",
    example: { input: "guide.html", base: "example.com/docs/" },
    link: rfc3986Link("5.1"),
  },
  "unknown-encoding": {
    severity: "warning",
    title: "Unknown encoding",
    explanation: "The label names no encoding of the Encoding Standard, so the query is written as UTF-8.",
    example: { input: "https://example.com/?q=1", encoding: "latin-99" },
    link: "https://encoding.spec.whatwg.org/#names-and-labels",
  },
  "limit-exceeded": {
    severity: "warning",
    title: "Past a limit",
    explanation: "The input is far larger than any in real use, so its analysis was refused or cut short.",
    example: null,
    link: "https://infra.spec.whatwg.org/#algorithm-limits",
  },
  "mixed-content": {
    severity: "warning",
    title: "Mixed content",
    explanation:
      "An https page loads a resource over http. Browsers block it, or upgrade it if it is an image, audio or video.",
    example: {
      input: "http://cdn.example/app.js",
      base: "https://example.com/",
      html: '<script src="http://cdn.example/app.js"></script>',
    },
    link: "https://www.w3.org/TR/mixed-content/",
  },
  "insecure-form": {
    severity: "warning",
    title: "Form sent over http",
    explanation: "What the visitor types travels unencrypted.",
    example: {
      input: "http://example.com/login",
      base: "https://example.com/",
      html: '<form method="post" action="http://example.com/login"></form>',
    },
    link: "https://www.w3.org/TR/mixed-content/#requirements-forms",
  },
  "foreign-base": {
    severity: "warning",
    title: "Base on another site",
    explanation: "A <base> element sends every relative link of the page to another site.",
    example: {
      input: "https://elsewhere.example/",
      base: "https://example.com/",
      html: '<base href="https://elsewhere.example/">',
    },
    link: `${HTML}semantics.html#the-base-element`,
  },
  "browser-goes-elsewhere": {
    severity: "warning",
    title: "This browser departs from the standard",
    explanation:
      "The browser's own parser gives another host than the URL Standard, or disagrees on whether the link is valid.",
    example: null,
    link: urlStandardLink("url-parsing"),
  },
  "browser-differs": {
    severity: "info",
    title: "This browser writes it differently",
    explanation: "The browser's own parser gives the same host as the URL Standard, but another spelling of the URL.",
    example: null,
    link: urlStandardLink("url-parsing"),
  },
  "javascript-link": {
    severity: "info",
    title: "javascript: link",
    explanation: "The link runs a script and leads nowhere. It fails under a strict Content Security Policy.",
    example: {
      input: "javascript:void(0)",
      base: "https://example.com/",
      html: '<a href="javascript:void(0)">Menu</a>',
    },
    link: `${HTML}browsing-the-web.html#the-javascript:-url-special-case`,
  },
  "needs-base": {
    severity: "info",
    title: "Relative reference",
    explanation: "The input is relative. RFC 3986 can split it, but where it leads depends on a base.",
    example: { input: "../images/logo.png" },
    link: rfc3986Link("4.2"),
  },
  idn: {
    severity: "info",
    title: "Internationalized name",
    explanation: "The host has letters outside ASCII, which DNS carries as punycode.",
    example: { input: "https://bücher.example/" },
    link: UTS46,
  },
  iri: {
    severity: "info",
    title: "An IRI, not a URI",
    explanation: "RFC 3986 allows only ASCII. The input is valid by RFC 3987, and becomes a URI when percent-encoded.",
    example: { input: "https://example.com/café" },
    link: "https://www.rfc-editor.org/rfc/rfc3987#section-3.1",
  },
  "local-address": {
    severity: "info",
    title: "Local address",
    explanation:
      "The host is a loopback, private or link-local address, so it leads to each visitor's own computer or network.",
    example: { input: "http://192.168.1.1/setup" },
    link: "https://www.rfc-editor.org/rfc/rfc6890#section-2.2",
  },
  "tracking-parameters": {
    severity: "info",
    title: "Tracking parameters",
    explanation: "The query holds parameters that tell the site where the visitor came from.",
    example: { input: "https://example.com/?utm_source=newsletter" },
    link: rfc3986Link("3.4"),
  },
} as const satisfies Record<string, FindingEntry>;

export type CatalogCode = keyof typeof FINDINGS;
