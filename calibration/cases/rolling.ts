import { isoFromDay } from "../../src/engine/data/dates";
import type { CalibrationCase } from "../case";
import { exposureDoubles } from "../markets";

export default {
  analysis: "rolling",
  claims: { "periods-differ": { effect: "market exposure doubles halfway", plant: exposureDoubles } },
  settings: ({ panel: { dates } }) => {
    const half = Math.ceil(dates.length / 2);
    const period = (first: number, last: number): object => ({
      from: isoFromDay(dates[first]),
      to: isoFromDay(dates[last]),
    });
    // The test has windows of its own, so a long step only saves time.
    return { periods: [period(0, half - 1), period(half, dates.length - 1)], step: 50 };
  },
} satisfies CalibrationCase;
