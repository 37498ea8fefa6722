import { type Direction, likelyDirection, PLACES, type PlaceId, remarksOn } from "@core/encoding";
import { useDeferredValue, useState } from "react";
import { Choices, optionsOf } from "../inspector/parts/choices.tsx";
import { SeverityIcon, washOf } from "../inspector/parts/Severity.tsx";
import { Prose } from "../lessons/Prose.tsx";
import { Answers } from "./Answers.tsx";
import { CharacterTable } from "./CharacterTable.tsx";
import { Recommended } from "./Recommended.tsx";
import { SideBySide } from "./SideBySide.tsx";
import { TextField } from "./TextField.tsx";
import { useText, withhold } from "./text.ts";

const DIRECTIONS = { encode: "Encode", decode: "Decode" };
const PLACE_NAMES = optionsOf(Object.keys(PLACES) as PlaceId[], (id) => PLACES[id].label);

export default function EncodingPage() {
  const { text: typed } = useText();
  const [place, setPlace] = useState<PlaceId>("query");
  const [chosen, setChosen] = useState<Direction | null>(null);
  const own = useDeferredValue(typed);
  const direction = chosen ?? likelyDirection(own);
  const example = PLACES[place].examples[direction];
  const text = own || example;
  const choosePlace = (id: PlaceId) => {
    if (id === "userinfo") withhold(typed);
    setPlace(id);
  };
  return (
    <div className="@container flex flex-col gap-5">
      <div className="flex flex-col gap-2">
        <h2 className="text-xl font-semibold">Encode and decode text for a URL</h2>
        <Answers />
      </div>
      <div className="flex flex-col gap-2">
        <TextField example={example} isPassword={place === "userinfo"} />
        <div className="flex flex-wrap items-baseline gap-x-2 gap-y-1 underline-offset-4 **:aria-pressed:underline">
          <Choices label="What to do" options={DIRECTIONS} value={direction} onChange={setChosen} />
          <span className="text-muted">{direction === "encode" ? "for" : "from"}</span>
          <Choices label="Place in the URL" options={PLACE_NAMES} value={place} onChange={choosePlace} />
        </div>
        <p>
          <Prose>{PLACES[place][direction]}</Prose>
        </p>
        <div role="status" className="flex flex-col gap-1 empty:-mt-2">
          {remarksOn(text, direction, place).map((remark) => (
            <p key={remark} className={`flex items-baseline gap-2 border-l-4 px-2 py-1 ${washOf("warning")}`}>
              <SeverityIcon severity="warning" labelled={false} />
              <span>
                <Prose>{remark}</Prose>
              </span>
            </p>
          ))}
        </div>
        <Recommended text={text} direction={direction} place={place} />
      </div>
      <SideBySide text={text} direction={direction} />
      <CharacterTable text={own} />
    </div>
  );
}
