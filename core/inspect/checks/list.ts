import { browserGoesElsewhere } from "./broken/browser-goes-elsewhere.ts";
import { hostAsScheme } from "./broken/host-as-scheme.ts";
import { invalidBase } from "./broken/invalid-base.ts";
import { missingScheme } from "./broken/missing-scheme.ts";
import { mistypedScheme } from "./broken/mistyped-scheme.ts";
import { bidiControl } from "./deceptive/bidi-control.ts";
import { disguisedIpv4 } from "./deceptive/disguised-ipv4.ts";
import { foreignBase } from "./deceptive/foreign-base.ts";
import { hostConfusion } from "./deceptive/host-confusion.ts";
import { misleadingText } from "./deceptive/misleading-text.ts";
import { userinfoAsHost } from "./deceptive/userinfo-as-host.ts";
import { insecureForm } from "./insecure/insecure-form.ts";
import { mixedContent } from "./insecure/mixed-content.ts";
import { passwordInUrl } from "./insecure/password-in-url.ts";
import { browserDiffers } from "./notes/browser-differs.ts";
import { iri } from "./notes/iri.ts";
import { javascriptLink } from "./notes/javascript-link.ts";
import { needsBase } from "./notes/needs-base.ts";
import { trackingParameters } from "./notes/tracking-parameters.ts";
import { hostFindings } from "./relays/host.ts";
import { namedHostFindings } from "./relays/named-hosts.ts";
import { validationErrors } from "./relays/validation-errors.ts";
import { idnaDeviation } from "./untidy/idna-deviation.ts";
import { invalidUri } from "./untidy/invalid-uri.ts";
import { pastLimit } from "./untidy/limit-exceeded.ts";
import { mappedCharacters } from "./untidy/mapped-characters.ts";
import { unknownEncoding } from "./untidy/unknown-encoding.ts";

/** A check that names a cause comes before the ones that would report its symptoms. */
export const CHECKS = [
  pastLimit,
  hostConfusion,
  disguisedIpv4,
  userinfoAsHost,
  passwordInUrl,
  bidiControl,
  mappedCharacters,
  idnaDeviation,
  hostFindings,
  misleadingText,
  hostAsScheme,
  mistypedScheme,
  invalidBase,
  missingScheme,
  needsBase,
  namedHostFindings,
  javascriptLink,
  validationErrors,
  iri,
  invalidUri,
  trackingParameters,
  unknownEncoding,
  foreignBase,
  insecureForm,
  mixedContent,
  browserGoesElsewhere,
  browserDiffers,
] as const;
