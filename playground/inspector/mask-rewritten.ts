import { maskRewritten, type Resolved } from "@core/explain";
import { usePasswords } from "./state.ts";

/** Masks the passwords in a text that was made from a URL, unless passwords are revealed. */
export function useMaskRewritten(): (text: string, source: Resolved) => string {
  return usePasswords((state) => state.revealed) ? String : maskRewritten;
}
