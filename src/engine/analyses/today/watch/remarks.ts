import { isoFromDay } from "../../../data/dates";
import { columnOf } from "../../../data/panel";
import { counted, listInWords } from "../../../words";
import { unitWarnings } from "../../yardsticks";
import type { WatchChange } from "./changes";
import type { Spans } from "../spans";
import type { Standing, Watched } from "./standing";

/** Older than this, in calendar days, a cap no longer reflects the price, nor liabilities the last report. */
const OLDEST = { caps: 100, liabilities: 550 };

export function spanNotes({ step, week, month, year, decay }: Spans): string[] {
  if (step === "day") return [];
  return [
    `Each row is a ${step}, and the last may be unfinished. So the three returns span 1, ${week} and ${counted(month, step)}, ` +
      `the drawdown ${year}, and volatility decays by ${decay.toFixed(2)} a row.`,
  ];
}

function balanceSheetWarnings(
  { dataset, series }: Watched,
  { caps, liabilities, leverage }: Standing,
  day: number,
): string[] {
  if (!caps || !liabilities || !leverage) return [];
  const without = series.filter((_, bank) => Number.isNaN(leverage[bank]));
  const warnings = unitWarnings(caps, liabilities);
  if (without.length > 0) {
    warnings.push(
      `Leverage and SRISK leave out ${listInWords(without)}, with no capitalisation or no liabilities by ${isoFromDay(day)}. ` +
        "Add the missing values (--caps, --liabilities).",
    );
  }
  for (const part of ["caps", "liabilities"] as const) {
    const panel = dataset[part];
    const old = series.filter((name) => {
      const row = columnOf(panel, name)?.findLastIndex((value) => value > 0) ?? -1;
      return panel && row >= 0 && day - panel.dates[row] > OLDEST[part];
    });
    if (old.length === 0) continue;
    warnings.push(
      `The ${part === "caps" ? "capitalisations" : part} of ${listInWords(old)} are over ${OLDEST[part]} calendar days old, ` +
        `and so are their leverage and SRISK. Add newer values (--${part}).`,
    );
  }
  return warnings;
}

const FROZEN_ROWS = 5;

/** What the reader must know about numbers that are missing or that only look calm. */
export function remarksOn(
  watched: Watched,
  now: Standing,
  changes: WatchChange[],
  day: number,
): { warnings: string[]; notes: string[] } {
  const { series, tracks } = watched;
  const named = (test: (bank: number) => boolean, sentence: (names: string) => string): string[] => {
    const names = series.filter((_, bank) => test(bank));
    return names.length > 0 ? [sentence(listInWords(names))] : [];
  };
  const isFrozen = (bank: number): boolean =>
    tracks[bank].prices.subarray(-FROZEN_ROWS - 1).every((price, _, recent) => price === recent[0]);
  const isYoung = (bank: number): boolean =>
    changes.some(
      ({ places, leverage }) =>
        Number.isNaN(places[bank]) || (Number.isNaN(leverage?.[bank]) && !Number.isNaN(now.leverage?.[bank])),
    );
  return {
    warnings: [
      ...named(
        isFrozen,
        (names) =>
          `The price of ${names} has not moved for ${FROZEN_ROWS} days, which reads as calm. Check whether trading is suspended.`,
      ),
      ...balanceSheetWarnings(watched, now, day),
    ],
    notes: [
      ...named(
        (bank) => now.past[bank].strain === "unknown",
        (names) => `The past of ${names} is too short to give a usual range.`,
      ),
      ...named(isYoung, (names) => `The values of ${names} start too late for some of the changes.`),
    ],
  };
}
