import { useState } from "react";
import { useStore } from "zustand";
import { useOffline } from "../app/offline.ts";
import { Button } from "../inspector/parts/Button.tsx";
import { Notice } from "../inspector/parts/Notice.tsx";
import { savedWork } from "./use-saved.ts";

export function SavingProblem() {
  const problem = useStore(savedWork, (work) => work.problem);
  return (
    problem && (
      <div className="mb-3 print:hidden">
        <Notice>{problem}</Notice>
      </div>
    )
  );
}

/** For a value that came back from storage with asterisks in it. */
export function SecretLeftOut() {
  return <Notice>A password or token was not saved, and asterisks stand in for it.</Notice>;
}

/** Says what is kept, and clears it. */
export function SavedFooter() {
  const [stage, setStage] = useState<"idle" | "asking" | "cleared">("idle");
  const isReady = useOffline((state) => state.isReady);
  const asking = stage === "asking";
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1 border-t border-line pt-3 text-sm text-muted print:hidden">
      <p aria-live="polite" className={asking ? "font-semibold text-ink" : ""}>
        {asking && "Delete your answers, your edited examples and your draft of an exercise?"}
        {stage === "cleared" && "Your saved work is cleared."}
        {stage === "idle" && "Your answers and edits stay in this browser."}
        {!asking && isReady && " The playground is ready to work offline."}
      </p>
      <Button
        className={asking ? "text-danger" : "text-ink"}
        onClick={() => {
          if (asking) savedWork.getState().clear();
          setStage(asking ? "cleared" : "asking");
        }}
      >
        {asking ? "Yes, delete them" : "Clear my saved work"}
      </Button>
      {asking && (
        <Button className="text-ink" onClick={() => setStage("idle")}>
          Keep them
        </Button>
      )}
    </div>
  );
}
