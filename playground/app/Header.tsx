import { Moon, Settings, Sun } from "lucide-react";
import { useState } from "react";
import icon from "../icon.svg";
import { Button } from "../inspector/parts/Button.tsx";
import { CopyButton } from "../inspector/parts/CopyButton.tsx";
import { usePasswords } from "../inspector/state.ts";
import { SearchField } from "../reference/SearchField.tsx";
import { PAGES, type Place, WRITING } from "./address.ts";
import { EmbedButton } from "./EmbedButton.tsx";
import { PlaceLink } from "./PlaceLink.tsx";
import { PAGE_ENTRIES } from "./pages.ts";
import { linkTo } from "./store.ts";

/** The page follows the system's theme until this is pressed: a projector often needs the other one. */
function ThemeButton() {
  const [dark, setDark] = useState(() => matchMedia("(prefers-color-scheme: dark)").matches);
  const toggle = () => {
    document.documentElement.dataset.theme = dark ? "light" : "dark";
    setDark(!dark);
  };
  const [Icon, name] = dark ? [Sun, "Light theme"] : [Moon, "Dark theme"];
  return (
    <Button className="px-1.5" title={name} aria-label={name} onClick={toggle}>
      <Icon aria-hidden className="size-[1.15em]" />
    </Button>
  );
}

function Sharing({ place }: { place: Place }) {
  usePasswords();
  // A draft is not in the address, and has a button of its own for the students' link.
  if (place.page === "exercises" && place.topic === WRITING) return null;
  return (
    <>
      <CopyButton label="Share" name="copy a link to this view" text={linkTo(place)} />
      {/* A frame would get neither the pasted links nor the settings. */}
      <span className="contents max-sm:hidden">
        {place.page !== "links" && place.page !== "settings" && <EmbedButton place={place} />}
      </span>
    </>
  );
}

export function Header({ place }: { place: Place }) {
  return (
    <header className="border-b border-line bg-bar print:hidden">
      <div className="mx-auto flex max-w-[100rem] flex-wrap items-center gap-x-3 px-3 sm:gap-x-4">
        <h1 className="flex items-center gap-2 py-1.5 text-lg font-semibold">
          <img src={icon} alt="" className="size-6" /> Hrefscope
        </h1>
        <nav
          aria-label="Pages"
          className="flex self-stretch overflow-x-auto max-lg:order-last max-lg:basis-full max-sm:-mx-1.5 max-sm:grow max-sm:justify-between max-sm:text-sm max-sm:tracking-tight"
        >
          {PAGES.map((page) => (
            <PlaceLink
              key={page}
              to={{ page, topic: "" }}
              aria-current={page === place.page ? "page" : undefined}
              className="flex min-w-[24px] shrink-0 items-center justify-center border-b-2 border-[transparent] px-0.5 py-2 text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-accent sm:px-3 sm:py-1.5"
            >
              {page === "settings" && <Settings aria-hidden className="size-[1.25em] sm:hidden" />}
              <span className={page === "settings" ? "max-sm:sr-only" : ""}>{PAGE_ENTRIES[page].label}</span>
            </PlaceLink>
          ))}
        </nav>
        <div className="flex min-w-0 flex-1 justify-end gap-1 text-sm">
          <SearchField />
          <Sharing place={place} />
          <ThemeButton />
        </div>
      </div>
    </header>
  );
}
