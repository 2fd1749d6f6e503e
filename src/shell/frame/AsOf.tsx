import { useId, useState, type ReactElement } from "react";
import { dayFromIso, isoFromDay } from "../../engine/data/dates";
import { useChoiceOption, useStudy } from "../../study/store";
import { useAsOf } from "../use-data";
import { AS_OF_STEPS, stepped } from "./as-of-steps";
import { setShared } from "./shared-settings";

/** The date after which nothing is known to any view. Stepping it replays the past. */
export function AsOf(): ReactElement {
  const days = useStudy((study) => study.data.panel.dates);
  const [first, last] = [days[0], days[days.length - 1]];
  const asOf = useAsOf();
  const day = asOf ? dayFromIso(asOf) : last;
  const [unit, setUnit] = useChoiceOption("frame.asOfStep", AS_OF_STEPS);
  // A date passes through impossible ones while it is typed.
  const [draft, setDraft] = useState<string>();
  const id = useId();
  const move = (next: number): void => {
    setDraft(undefined);
    setShared({ asOf: next < last ? isoFromDay(next) : undefined });
  };
  const type = (text: string): void =>
    dayFromIso(text) >= first && dayFromIso(text) <= last ? move(dayFromIso(text)) : setDraft(text);
  return (
    <div className={asOf ? "row as-of past" : "row as-of"}>
      <label htmlFor={id} title="Nothing after this date reaches any number, warning or sentence.">
        As of
      </label>
      <button
        type="button"
        aria-label="Step back"
        disabled={day <= first}
        onClick={() => move(stepped(days, day, unit, -1))}
      >
        ‹
      </button>
      <input
        {...{ id, type: "date", min: isoFromDay(first), max: isoFromDay(last) }}
        value={draft ?? isoFromDay(day)}
        onChange={(event) => type(event.target.value)}
        onBlur={() => setDraft(undefined)}
      />
      <button
        type="button"
        aria-label="Step forward"
        disabled={day >= last}
        onClick={() => move(stepped(days, day, unit, 1))}
      >
        ›
      </button>
      <select aria-label="Size of a step" value={unit} onChange={(event) => setUnit(event.target.value as typeof unit)}>
        {Object.entries(AS_OF_STEPS).map(([key, name]) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </select>
      <button type="button" disabled={!asOf} onClick={() => move(last)}>
        Latest
      </button>
    </div>
  );
}
