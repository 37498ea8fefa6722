// scripts/vite/character-names.ts makes this module.
declare module "virtual:character-names" {
  /** Unicode's names for the code points near this one. */
  export function namesAround(code: number): Promise<Record<number, string>>;
}
