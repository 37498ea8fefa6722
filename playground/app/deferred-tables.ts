// Takes the place of core/host/large-tables.ts in the playground's page: scripts/vite/defer-host-tables.ts.
import { create } from "zustand";

type Tables = typeof import("@core/large-tables");

let loaded: Tables | undefined;
let loading: Promise<void> | undefined;

export const useTables = create<{ status: "absent" | "loaded" | "failed" }>(() => ({ status: "absent" }));

export function loadTables(): Promise<void> {
  loading ??= import("@core/large-tables").then(
    (tables) => {
      loaded = tables;
      useTables.setState({ status: "loaded" });
    },
    (error: unknown) => {
      useTables.setState({ status: "failed" });
      throw error;
    },
  );
  return loading;
}

/** A verdict that needs the tables ends with this until they are there, so that none is given without them. */
export class TablesMissing extends Error {}

export const largeTables: Tables["largeTables"] = () => {
  if (loaded !== undefined) return loaded.largeTables();
  // `useTables` tells of a failure.
  loadTables().catch(() => {});
  throw new TablesMissing("The tables for hosts are not loaded");
};
