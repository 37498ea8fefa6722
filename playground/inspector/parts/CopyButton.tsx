import { useState } from "react";
import { Button } from "./Button.tsx";

/** DevTools panels may not use the asynchronous clipboard, but may handle a copy event. */
export function copyText(text: string): boolean {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  window.addEventListener("copy", fill, true);
  const copied = document.execCommand("copy");
  window.removeEventListener("copy", fill, true);
  return copied;
}

export function CopyButton({ text, name, label = "Copy" }: { text: string; name: string; label?: string }) {
  const [last, setLast] = useState<{ text: string; copied: boolean } | null>(null);
  const status = last?.text !== text ? label : last.copied ? "Copied" : "Could not copy";
  return (
    <Button onClick={() => setLast({ text, copied: copyText(text) })} onBlur={() => setLast(null)}>
      <span aria-live="polite">{status}</span>
      <span className="sr-only">: {name}</span>
    </Button>
  );
}
