import { usePasswords } from "../state.ts";
import { Button } from "./Button.tsx";

export function RevealButton({ short = false }: { short?: boolean }) {
  const revealed = usePasswords((state) => state.revealed);
  const toggle = () => usePasswords.setState({ revealed: !revealed });
  return (
    <Button title="Reveal passwords and tokens" aria-pressed={revealed} onClick={toggle}>
      Reveal<span className={short ? "sr-only" : ""}> passwords and tokens</span>
    </Button>
  );
}
