import { protectedHost } from "@core/hosts";
import { excerpt } from "@core/text";
import { type FormEvent, useState } from "react";
import { Notice } from "../parts/Notice.tsx";
import { Text } from "../parts/Text.tsx";
import { changeSettings, useSettings } from "./store.ts";

/** The user's own list of domains to guard against imitation. */
export function ProtectedDomains() {
  const protect = useSettings((state) => state.settings.protect);
  const [text, setText] = useState("");
  const [refused, setRefused] = useState<string | null>(null);

  const add = (event: FormEvent) => {
    event.preventDefault();
    const entries = text.split(/[\s,;]+/).filter((entry) => entry !== "");
    const unusable = entries.filter((entry) => protectedHost(entry) === null);
    void changeSettings({
      protect: [...new Set([...protect, ...entries.flatMap((entry) => protectedHost(entry) ?? [])])],
    });
    setText(unusable.join(" "));
    setRefused(unusable[0] ?? null);
  };

  return (
    <section aria-label="Protected domains" className="flex flex-col gap-1.5 border-t border-line pt-2">
      <p>
        <b className="font-semibold">Protected domains.</b>{" "}
        <span className="text-muted">
          Hosts are held against these, the page's own domain, the others it links to, and several hundred well-known
          ones.
        </span>
      </p>
      <form onSubmit={add} className="flex flex-wrap items-center gap-1">
        <input
          aria-label="Domains to protect"
          placeholder="my-bank.example"
          spellCheck={false}
          autoCapitalize="off"
          value={text}
          onChange={(event) => setText(event.target.value)}
          className="field url w-52"
        />
        <button type="submit" className="button">
          Protect
        </button>
        {protect.map((domain) => (
          <button
            key={domain}
            type="button"
            className="button max-w-full truncate rounded-full"
            onClick={() => changeSettings({ protect: protect.filter((other) => other !== domain) })}
          >
            <span className="sr-only">Stop protecting </span>
            <span className="url">
              <Text>{domain}</Text>
            </span>{" "}
            <span aria-hidden>✕</span>
          </button>
        ))}
      </form>
      {refused !== null && (
        <Notice>"{excerpt(refused)}" names no domain that can be registered, so it was not added.</Notice>
      )}
    </section>
  );
}
