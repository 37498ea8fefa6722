import { textOfBytes } from "@core/files";
import { parseSettings } from "@core/page";
import { excerpt } from "@core/text";
import { useState } from "react";
import { Button } from "../parts/Button.tsx";
import { download } from "../parts/download.ts";
import { FileButton } from "../parts/FileButton.tsx";
import { Notice } from "../parts/Notice.tsx";
import { ProtectedDomains } from "./ProtectedDomains.tsx";
import { Rules } from "./Rules.tsx";
import { addToSettings, undoSettings, useSettings } from "./store.ts";

/** Protected domains and rules. The export is also the file that the command takes as --rules. */
export default function SettingsView() {
  const { settings, earlier } = useSettings();
  const [problem, setProblem] = useState<string | null>(null);
  const take = async ([file]: File[]) => {
    if (file === undefined) return;
    try {
      await addToSettings(parseSettings(textOfBytes(new Uint8Array(await file.arrayBuffer()))));
      setProblem(null);
    } catch (error) {
      setProblem(`${excerpt(file.name, 40)} was not imported. ${error instanceof Error ? error.message : error}.`);
    }
  };
  return (
    <section aria-label="Settings" className="flex max-w-4xl flex-col gap-3">
      <div className="flex flex-wrap items-center gap-1">
        <h2 className="mr-auto text-lg font-semibold">Settings</h2>
        <Button disabled={earlier.length === 0} onClick={undoSettings}>
          Undo
        </Button>
        <FileButton onFiles={take}>Import…</FileButton>
        <Button
          title="The command takes this file as --rules"
          onClick={() => download("hrefscope-settings.json", `${JSON.stringify(settings, null, 2)}\n`)}
        >
          Export
        </Button>
      </div>
      {problem && <Notice>{problem}</Notice>}
      <Rules />
      <ProtectedDomains />
    </section>
  );
}
