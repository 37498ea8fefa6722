import type { LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";

interface Props extends ComponentProps<"button"> {
  readonly icon: LucideIcon;
  /** Its name, and its tooltip unless `title` says more. */
  readonly label: string;
  /** The name stands beside the icon. */
  readonly labelled?: boolean;
}

/** A button as DevTools' toolbars have them. */
export function IconButton({ icon: Icon, label, labelled = false, title = label, className = "", ...rest }: Props) {
  return (
    <button type="button" title={title} className={`tool ${className}`} {...rest}>
      <Icon aria-hidden className="size-[16px] shrink-0" strokeWidth={1.75} />
      <span className={labelled ? "" : "sr-only"}>{label}</span>
    </button>
  );
}
