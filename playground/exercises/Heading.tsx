import { showHidden } from "@core/text";
import type { ReactNode } from "react";
import { PlaceLink } from "../app/PlaceLink.tsx";
import { Title } from "../lessons/Title.tsx";

export function Heading({ title, beside, children }: { title: string; beside?: ReactNode; children: ReactNode }) {
  return (
    <header className="flex flex-col gap-1 wrap-anywhere">
      <p className="text-sm text-muted print:hidden">
        <PlaceLink to={{ topic: "" }}>All exercises</PlaceLink>
        {beside && <> · {beside}</>}
      </p>
      <Title>{showHidden(title)}</Title>
      <p className="text-muted">{children}</p>
    </header>
  );
}
