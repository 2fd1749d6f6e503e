import { useChoiceOption } from "../../../study/store";
import { floorByWindow, isRolling, type History } from "./captions";

export const TOTALS = { total: "As published", corrected: "Corrected for the number of banks" };
export type TotalKind = keyof typeof TOTALS;

export function useTotalKind(): [TotalKind, (kind: TotalKind) => void] {
  return useChoiceOption("rolling.total", TOTALS);
}

type Point = "mean" | "low" | "high";
export type Baseline = Record<Point, number[]>;

/** A history's total, and what it is drawn against. */
export interface Track {
  name: string;
  dates: string[];
  total: number[];
  isCorrected: boolean;
  twin?: Baseline;
  floor?: Baseline;
}

export function trackOf(history: History, kind: TotalKind): Track {
  const { dates, marketTwin, noiseFloor } = history;
  const corrected = kind === "corrected" ? history.correctedTotal : undefined;
  const baseline = (values: (point: Point) => number[]): Baseline => {
    const [mean, low, high] = (["mean", "low", "high"] as const).map((point) =>
      corrected ? values(point).map((value, at) => (value * corrected[at]) / history.total[at]) : values(point),
    );
    return { mean, low, high };
  };
  return {
    name: isRolling(history) ? `${history.settings.window} days` : "Time-varying",
    ...{ dates, total: corrected ?? history.total, isCorrected: corrected !== undefined },
    twin: marketTwin && baseline((point) => marketTwin[point]),
    floor:
      noiseFloor &&
      baseline((point) => (isRolling(history) ? floorByWindow(history, point) : dates.map(() => noiseFloor[point]))),
  };
}
