import type { ReactElement, ReactNode } from "react";
import { useChoiceOption } from "../../study/store";
import { useViewDates } from "../use-dates";
import { DatePlayer } from "./DatePlayer";
import { Select } from "./inputs";

export const SAMPLES = { period: "The chosen period", window: "A rolling window" };

/** Whether the view shows a rolling window instead of the period, and the window's last date if one is picked. */
export function useSample(view: string): { byWindow: boolean; date?: string } {
  const [sample] = useChoiceOption(`${view}.sample`, SAMPLES);
  return { byWindow: sample === "window", date: useViewDates(view).date };
}

interface Props {
  view: string;
  /** The dates on which a window can end, ascending. */
  dates: string[];
  busy: boolean;
  children?: ReactNode;
}

/** Chooses between the period and a rolling window, and plays the windows. */
export function SamplePlayer({ view, dates, busy, children }: Props): ReactElement {
  const [sample, setSample] = useChoiceOption(`${view}.sample`, SAMPLES);
  const { date, setDate } = useViewDates(view);
  const pickDate = (next: string): void => {
    setSample("window");
    setDate(next);
  };
  const shown = sample === "window" ? { date } : { date: undefined, idleText: "Whole period" };
  return (
    <div className="row player">
      <Select label="Sample" value={sample} options={SAMPLES} onChange={setSample} />
      <DatePlayer {...{ dates, busy }} {...shown} onChange={pickDate} />
      {children}
    </div>
  );
}
