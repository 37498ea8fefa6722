import type { Lesson } from "../lesson.ts";
import { inRfc3986, inUrlStandard } from "../sources.ts";

export const IP_ADDRESSES: Lesson = {
  id: "ip-addresses",
  title: "IPv4 and IPv6 forms",
  point: "One address has many spellings. Compare addresses after parsing, never as text.",
  sections: [
    {
      heading: "An IPv4 address is one number",
      text: "RFC 3986 knows one form, four decimal numbers from 0 to 255, and takes anything else for a name. Browsers also accept hex after `0x`, octal after `0`, and fewer than four parts, where the last one fills the bytes that remain. Try `2130706433`.",
      example: { url: "http://0x7f.1/", rows: ["host", "errors"], judged: true, view: "steps" },
    },
    {
      heading: "Ending in a number",
      text: "In a special scheme, a host whose last label is a number has to be an IPv4 address. If it is not one, a browser rejects the URL, while RFC 3986 sees an ordinary name.",
      example: { url: "http://server.7/", rows: ["whole", "errors"], view: "steps" },
    },
    {
      heading: "IPv6 goes in brackets",
      text: "Brackets keep the address's colons apart from the port's. There are eight pieces of 16 bits, and `::` may stand once for a run of zero pieces. A browser writes the short form: no leading zeros, and `::` for the first longest run of two or more.",
      example: { url: "http://[2001:0DB8:0:0:1:0:0:1]:8080/", rows: ["host", "port"], view: "steps" },
    },
  ],
  question: {
    prompt: "Someone pads an address with a zero to line it up. Where does a browser go?",
    example: { url: "http://192.168.0.010/", rows: ["host", "errors"], view: "steps" },
    standard: "whatwg",
    choices: ["192.168.0.10", "192.168.0.8", "192.168.0.16", "192.168.0.010"],
    why: "A leading zero makes a part octal, as in C. Software that reads the part as decimal checks one machine while the browser visits another.",
  },
  sources: [
    inRfc3986("3.2.2"),
    inRfc3986("7.4"),
    inUrlStandard("IPv4 parser", "concept-ipv4-parser"),
    inUrlStandard("IPv6 serializer", "concept-ipv6-serializer"),
  ],
};
