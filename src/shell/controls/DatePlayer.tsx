import { useEffect, useState, type ReactElement } from "react";
import { dateInWords } from "../../charts/format";
import { Slider } from "./inputs";

interface Props {
  /** Ascending. */
  dates: string[];
  date: string | undefined;
  /** Playing waits for each date's figure before it moves on. */
  busy: boolean;
  /** Shown in place of the date while the figure is not of one. */
  idleText?: string;
  onChange(date: string): void;
}

const FRAME_MS = 180;
const FRAMES = 160;

/** A date slider that can play. With no date it stands at the last. */
export function DatePlayer({ dates, date, busy, idleText, onChange }: Props): ReactElement {
  const [wantsToPlay, setPlaying] = useState(false);
  const last = dates.length - 1;
  const position = date
    ? Math.max(
        0,
        dates.findLastIndex((candidate) => candidate <= date),
      )
    : last;
  const playing = wantsToPlay && position < last;
  useEffect(() => {
    if (position >= last) setPlaying(false);
    if (!playing || busy) return;
    const timer = setTimeout(
      () => onChange(dates[Math.min(last, position + Math.ceil(dates.length / FRAMES))]),
      FRAME_MS,
    );
    return () => clearTimeout(timer);
  }, [playing, busy, dates, position, last, onChange]);
  const toggle = (): void => {
    if (position === last) onChange(dates[0]);
    setPlaying(!playing);
  };
  return (
    <div className="row player">
      <button type="button" disabled={last < 1} onClick={toggle}>
        {playing ? "Pause" : "Play"}
      </button>
      <Slider
        label="Date"
        min={0}
        max={Math.max(0, last)}
        step={1}
        value={Math.max(0, position)}
        text={idleText ?? (last < 0 ? "" : dateInWords(dates[position]))}
        onChange={(at) => onChange(dates[at])}
      />
    </div>
  );
}
