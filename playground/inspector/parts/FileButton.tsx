import type { ComponentProps } from "react";

export function FileButton({
  onFiles,
  multiple,
  children,
}: ComponentProps<"input"> & { onFiles: (files: File[]) => void }) {
  return (
    <label className="button relative cursor-pointer outline-accent focus-within:outline-2 hover:bg-bar">
      {children}
      <input
        type="file"
        multiple={multiple}
        className="sr-only"
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          // So that the same file can be opened again after an edit.
          target.value = "";
        }}
      />
    </label>
  );
}
