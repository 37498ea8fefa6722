import { mayBeSecret } from "@core/encoding";
import { useId, useRef } from "react";
import { showDirectionControls } from "../inspector/field-text.ts";
import { usePasswords } from "../inspector/state.ts";
import { GrowingField } from "../inspector/UrlField.tsx";
import { share, useText, withhold } from "./text.ts";

/** `isPassword` says that the user has called the text one. */
export function TextField({ example, isPassword }: { example: string; isPassword: boolean }) {
  const id = useId();
  const { text, isWithheld } = useText();
  const revealed = usePasswords((state) => state.revealed);
  const wasEdited = useRef(false);
  const isSecret = (value: string, isBeingTyped: boolean) =>
    !revealed && value !== "" && (isPassword || mayBeSecret(value, isBeingTyped));
  const change = (value: string) => {
    wasEdited.current = true;
    (isSecret(value, true) ? withhold : share)(value);
  };
  return (
    <div className="flex flex-col gap-1">
      <label htmlFor={id} className="font-semibold">
        Your text
      </label>
      <GrowingField
        id={id}
        value={text}
        masked={showDirectionControls(text)}
        example={example}
        aria-describedby={`${id}note`}
        className="text-lg"
        onChange={change}
        onBlur={() => {
          if (wasEdited.current && isWithheld && !isSecret(text, false)) share(text);
          wasEdited.current = false;
        }}
      />
      <p id={`${id}note`} className="min-h-[24px] text-sm text-muted">
        {text === "" ? (
          "This is an example. Type or paste your own text. It is not sent anywhere."
        ) : isWithheld && isSecret(text, false) ? (
          <>
            This could be a password or a token, so it is left out of this page's address and of Share.{" "}
            <button type="button" className="link" onClick={() => share(text)}>
              Include it
            </button>
          </>
        ) : (
          "This page's address keeps the text, so that you can share it."
        )}
      </p>
    </div>
  );
}
