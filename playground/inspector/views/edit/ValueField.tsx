import type { SetterName } from "@core/standards";
import { Button } from "../../parts/Button.tsx";
import { UrlField } from "../../UrlField.tsx";

interface Props {
  readonly name: SetterName;
  /** Null for a component that is absent, undefined for one that is withheld. */
  readonly value: string | null | undefined;
  readonly secret: boolean;
  readonly onChange: (value: string | null) => void;
}

export function ValueField({ name, value, secret, onChange }: Props) {
  const placeholder = value === undefined ? `A new ${name}` : value === null ? "absent" : "empty";
  return (
    <div className="flex items-baseline gap-2">
      {secret ? (
        <label className="flex min-w-0 flex-1 items-baseline gap-2">
          <span className="caption w-10 shrink-0">Value</span>
          <input
            type="password"
            autoComplete="off"
            value={value ?? ""}
            placeholder={placeholder}
            className="field url w-0 flex-1 py-1"
            onChange={(event) => onChange(event.target.value)}
          />
        </label>
      ) : (
        <UrlField label="Value" value={value ?? ""} placeholder={placeholder} className="flex-1" onChange={onChange} />
      )}
      <Button aria-pressed={value === null} onClick={() => onChange(value === null ? "" : null)}>
        Absent
      </Button>
    </div>
  );
}
