// The standards' own names, rules and links.
export { GRAMMAR_RULES, type Rejection, rfc3986Link } from "../rfc3986/rules.ts";
export { Query } from "../toolkit/query/query.ts";
export { SETTERS, type SetterName } from "../whatwg/setters.ts";
export { errorEntry, errorLink, urlStandardLink, type ValidationError } from "../whatwg/validation-errors.ts";
