// The tables for disguised hosts, for a screen that loads them on demand.
export { largeTables } from "../host/large-tables.ts";
