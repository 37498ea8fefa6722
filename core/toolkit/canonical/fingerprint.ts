import { md5, sha1 } from "@noble/hashes/legacy.js";
import { sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Uri } from "../../rfc3986/uri.ts";
import type { Url } from "../../whatwg/url.ts";
import { canonicalize } from "./canonicalize.ts";
import type { CanonicalOptions } from "./options.ts";

type Hash = (bytes: Uint8Array) => Uint8Array;

export interface FingerprintOptions extends CanonicalOptions {
  /** A name, or a function from bytes to their digest. Default: "sha256". */
  readonly algorithm?: "sha256" | "sha384" | "sha512" | "sha1" | "md5" | Hash | undefined;
}

const HASHES = { sha256, sha384, sha512, sha1, md5 };

export function hexDigest(text: string, algorithm: FingerprintOptions["algorithm"] = "sha256"): string {
  if (typeof algorithm !== "function" && !Object.hasOwn(HASHES, algorithm)) {
    throw new RangeError(`algorithm must be a function or one of ${Object.keys(HASHES).join(", ")}`);
  }
  const hash = typeof algorithm === "function" ? algorithm : HASHES[algorithm];
  return bytesToHex(hash(utf8ToBytes(text)));
}

/** The hash of the canonical form, in lower-case hex. */
export function fingerprint(input: string | Uri | Url, options?: FingerprintOptions): string {
  return hexDigest(canonicalize(input, options), options?.algorithm);
}
