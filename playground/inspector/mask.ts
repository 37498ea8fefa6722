import { maskUrl } from "@core/report";
import { usePasswords } from "./state.ts";

/** Masks a URL's password, unless passwords are revealed. */
export function useMask(): (url: string) => string {
  return usePasswords((state) => state.revealed) ? String : maskUrl;
}
