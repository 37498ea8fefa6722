import type { ComponentName } from "@core/text";

export const COMPONENT_COLOURS: Record<ComponentName, string> = {
  scheme: "text-scheme",
  userinfo: "text-userinfo",
  host: "text-host",
  port: "text-port",
  path: "text-path",
  query: "text-query",
  fragment: "text-fragment",
};
