import { isPort, type Scheme, type SchemeRule } from "./scheme.ts";
import * as syntax from "./syntax.ts";

const SERVER: readonly SchemeRule[] = [
  { component: "host", message: 'A host must follow "//".', test: ({ host }) => Boolean(host) },
  { component: "port", message: "A port must be at most 65535.", test: ({ port }) => isPort(Number(port)) },
];
const NO_AUTHORITY: SchemeRule = {
  component: "host",
  message: 'No "//" may follow the scheme.',
  test: ({ host }) => host === null,
};
const NO_USERINFO: SchemeRule = {
  component: "userinfo",
  message: "There must be no userinfo.",
  test: ({ userInfo }) => userInfo === null,
};
const NO_QUERY: SchemeRule = {
  component: "query",
  message: "There must be no query.",
  test: ({ query }) => query === null,
};

const WEB_SOCKET: readonly SchemeRule[] = [
  ...SERVER,
  NO_USERINFO,
  { component: "fragment", message: "There must be no fragment.", test: ({ fragment }) => fragment === null },
];

/** RFC 1738 section 5 knows no query: a "?" is part of a file's name. */
const FTP: readonly SchemeRule[] = [
  ...SERVER,
  {
    component: "path",
    message: 'A ";" may only start a final ";type=a", ";type=i" or ";type=d".',
    test: (parts) => !/;(?!type=[aid]$)/i.test(syntax.pathWithQuery(parts)),
  },
];

const FILE: readonly SchemeRule[] = [
  NO_USERINFO,
  { component: "port", message: "There must be no port.", test: ({ port }) => port === null },
  { component: "path", message: 'The path must start with one "/".', test: ({ path }) => /^\/(?!\/)/.test(path) },
  NO_QUERY,
];

const MAILTO: readonly SchemeRule[] = [
  NO_AUTHORITY,
  { component: "path", message: 'Recipients must be local@domain, with "," between them.', test: syntax.hasMailboxes },
  { component: "path", message: "In a recipient, / & ; = must be encoded.", test: ({ path }) => !/[/&;=]/.test(path) },
  { component: "path", message: "A recipient must be in UTF-8.", test: ({ path }) => syntax.encodesUtf8(path) },
  { component: "query", message: "A header field must be in UTF-8.", test: ({ query }) => syntax.encodesUtf8(query) },
  { component: "query", message: "Each header field must be name=value.", test: syntax.hasHeaderFields },
  {
    component: "query",
    message: "In a header field, / and ? must be encoded.",
    test: ({ query }) => !/[/?]/.test(query ?? ""),
  },
];

const TEL: readonly SchemeRule[] = [
  NO_AUTHORITY,
  { component: "path", message: "The number must be digits, with only - . ( ) between.", test: syntax.hasPhoneNumber },
  { component: "path", message: 'A number without "+" must have a ";phone-context=".', test: syntax.hasPhoneContext },
  { component: "path", message: "Each parameter must be well-formed.", test: syntax.hasPhoneParameters },
  { component: "path", message: "No parameter may come twice.", test: syntax.hasDistinctParameters },
  {
    component: "path",
    message: "Parameters must come in order: ext or isub, phone-context, then the rest by name.",
    test: syntax.hasOrderedParameters,
  },
  NO_QUERY,
];

const URN: readonly SchemeRule[] = [
  NO_AUTHORITY,
  {
    component: "path",
    message: "The namespace must be 2 to 32 letters, digits and inner hyphens.",
    test: ({ path }) => /^[a-z\d][a-z\d-]{0,30}[a-z\d](?::|$)/i.test(path),
  },
  {
    component: "path",
    message: 'A ":" and a name that does not start with "/" must follow the namespace.',
    test: ({ path }) => /^[^:]*:[^/]/.test(path),
  },
  {
    component: "query",
    message: 'A query must start with "?+" or "?=", and a value.',
    test: syntax.hasUrnComponents,
  },
];

const DATA: readonly SchemeRule[] = [
  NO_AUTHORITY,
  { component: "path", message: 'A "," must come before the data.', test: syntax.hasDataComma },
  { component: "path", message: "A media type must be type/subtype;name=value.", test: syntax.hasMediaType },
  { component: "path", message: 'Data marked ";base64" must be base64.', test: syntax.hasDecodableData },
];

/** Each with the number of the RFC that its rules come from. */
export const BUILT_IN_SCHEMES: Readonly<Record<string, Partial<Scheme> & { readonly rfc: number }>> = {
  http: { rfc: 9110, defaultPort: 80, rules: SERVER },
  https: { rfc: 9110, defaultPort: 443, secure: true, rules: SERVER },
  ws: { rfc: 6455, defaultPort: 80, rules: WEB_SOCKET },
  wss: { rfc: 6455, defaultPort: 443, secure: true, rules: WEB_SOCKET },
  ftp: { rfc: 1738, defaultPort: 21, rules: FTP },
  file: { rfc: 8089, rules: FILE },
  mailto: { rfc: 6068, rules: MAILTO },
  tel: { rfc: 3966, rules: TEL },
  urn: { rfc: 8141, rules: URN },
  data: { rfc: 2397, rules: DATA },
};
