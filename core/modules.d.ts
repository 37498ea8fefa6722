// Types for the dependencies that ship none.

declare module "tr46" {
  interface Options {
    checkBidi?: boolean;
    checkHyphens?: boolean;
    checkJoiners?: boolean;
    transitionalProcessing?: boolean;
    useSTD3ASCIIRules?: boolean;
    verifyDNSLength?: boolean;
  }
  export function toASCII(domain: string, options?: Options): string | null;
  export function toUnicode(domain: string, options?: Options): { domain: string; error: boolean };
}

declare module "html-encoding-sniffer" {
  export default function sniff(bytes: Uint8Array, options?: { defaultEncoding?: string }): string;
}

declare module "whatwg-mimetype" {
  export default class MIMEType {
    constructor(text: string);
    static parse(text: string): MIMEType | null;
    readonly essence: string;
    readonly parameters: Iterable<[string, string]>;
    toString(): string;
  }
}
