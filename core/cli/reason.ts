import { getSystemErrorMap } from "node:util";

export function reasonFor(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno = 0 }: NodeJS.ErrnoException = error;
  return getSystemErrorMap().get(errno)?.[1] ?? error.message;
}
