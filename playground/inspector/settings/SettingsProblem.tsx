import { Notice } from "../parts/Notice.tsx";
import { useSettings } from "./store.ts";

export function SettingsProblem() {
  const problem = useSettings((state) => state.problem);
  return problem && <Notice>{problem}</Notice>;
}
