import type { ReactNode } from "react";
import { SeverityIcon, washOf } from "./Severity.tsx";

/** Something the product could not do, or did differently than asked. */
export function Notice({ children, onDismiss }: { children: ReactNode; onDismiss?: () => void }) {
  return (
    <div role="alert" className={`flex items-baseline gap-2 border-l-4 px-2 py-1 ${washOf("warning")}`}>
      <SeverityIcon severity="warning" labelled={false} />
      <div className="min-w-0 flex-1 wrap-anywhere">{children}</div>
      {onDismiss && (
        <button type="button" className="link" onClick={onDismiss}>
          Dismiss
        </button>
      )}
    </div>
  );
}
