import { ImageDown } from "lucide-react";
import { type RefObject, useState } from "react";
import { Menu } from "../parts/Menu.tsx";
import { Notice } from "../parts/Notice.tsx";

/** Saves the picture that stands inside `around`. */
export function SaveButton({ around }: { around: RefObject<HTMLElement | null> }) {
  const [failed, setFailed] = useState(false);
  const save = async (format: "saveSvg" | "savePng") => {
    const picture = around.current?.querySelector("[data-picture]");
    try {
      if (picture) await (await import("./save.ts"))[format](picture);
      setFailed(false);
    } catch {
      setFailed(true);
    }
  };
  return (
    <>
      <Menu
        icon={ImageDown}
        label="Save the picture"
        className="print:hidden"
        actions={{ "Save as SVG": () => save("saveSvg"), "Save as PNG": () => save("savePng") }}
      />
      {failed && <Notice>The picture could not be saved.</Notice>}
    </>
  );
}
