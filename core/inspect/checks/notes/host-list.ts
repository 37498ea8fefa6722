import { parseHost } from "../../../whatwg/host/parse-host.ts";
import { isForOtherPrograms } from "../../schemes.ts";
import type { Cases, Check } from "../check.ts";

const HOSTS = /^([^/?#]*\/\/(?:[^/?#]*@)?)([^/?#@]*)/;
const SERVER = /^(\[[\da-f:.]+\]|[\w.%-]+)(?::(\d{1,5}))?$/i;

function isServer(text: string): boolean {
  const [, host, port = 0] = SERVER.exec(text) ?? [];
  return host !== undefined && parseHost(host, true) !== null && Number(port) <= 65535;
}

export const hostList: Check<"host-list"> = {
  code: "host-list",
  severity: "info",
  impact: "note",
  title: "A list of hosts",
  explanation:
    "Many database and queue drivers take several hosts, with commas between them. Neither URL standard has such a list.",
  example: { input: "mongodb://m1.example.org:27017,m2.example.org:27017/shop" },
  link: "https://www.postgresql.org/docs/current/libpq-connect.html#LIBPQ-MULTIPLE-HOSTS",
  needs: "punctuation",
  find({ reading: { input, whatwg, limit } }, found) {
    if (limit === "urlLength" || !input.includes(",") || !isForOtherPrograms(input) || found.broken) return null;
    const [, before = "", hosts = ""] = HOSTS.exec(input.trimEnd()) ?? [];
    // Two numbers are a place on a map.
    if (!hosts.includes(",") || /^-?\d+(?:\.\d+)?,/.test(hosts) || !hosts.split(",").every(isServer)) return null;
    const parsers = whatwg.valid ? "do not read it as one" : "refuse it";
    return {
      message: `This is a list of hosts. Many drivers accept it, but URL parsers such as new URL() ${parsers}.`,
      span: { start: before.length, end: before.length + hosts.length },
      explains: whatwg.valid ? ["rejection"] : ["syntax"],
    };
  },
};

export const cases: Cases = {
  flagged: [
    ["postgresql://a.example.org,b.example.org:5433/shop", null],
    ["postgresql://[2001:db8::1]:5432,[2001:db8::2]:5432/shop", null],
    ["redis+sentinel://s1:26379,s2:26379,s3:26379/main", null],
  ],
  quiet: ["mongodb://m1.example.org/shop?tags=a,b", "geo://52.5;13.4", "maps://52.5,13.4"],
};
