/** The hook behind Node's `console.log`. It is a registered symbol, so no Node API is imported. */
export const NODE_INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

export type NodeInspect = (value: unknown, options: unknown) => string;

/** Stands in for a password whose length does not matter. */
export const HIDDEN_PASSWORD = "***";
