import type { Dataset } from "../../../data/dataset";
import { dayFromParts, isoFromDay } from "../../../data/dates";
import { carriedForward, columnOf, cutDates, type Panel } from "../../../data/panel";
import { InputError } from "../../../errors";
import { mean, sum } from "../../../numerics/statistics";
import { listInWords } from "../../../words";
import type { ScoreSettings, Weighting } from "./settings";

export interface Weigher {
  weighting: Weighting;
  baseYear?: number;
  /** The weights of these banks on one of the dates: 0 for a bank that lacks a cap, and all NaN if all do. */
  weigh(series: string[], date: number): number[];
  /** About the banks weighed so far. */
  warnings(): string[];
}

/** Markets may stay shut for the first week of January. */
const NEW_YEAR_HOLIDAY = 7;

/** Monthly or quarterly values cover a year from their first date in it. */
function firstFullYear({ dates }: Panel): number {
  const year = Number(isoFromDay(dates[0]).slice(0, 4));
  const allowance = Math.max(NEW_YEAR_HOLIDAY, (dates[2] - dates[0]) / 2 + 2 || 0);
  return dates[0] - dayFromParts(year, 1, 1) <= allowance ? year : year + 1;
}

function baseCaps(caps: Panel, banks: string[], year: number): number[] {
  const inYear = cutDates(caps, `${year}-01-01`, `${year}-12-31`);
  const means = banks.map((bank) => mean(columnOf(inYear, bank)?.filter((cap) => cap > 0) ?? []));
  if (means.some(Number.isFinite)) return means;
  const [first, last] = [caps.dates[0], caps.dates[caps.dates.length - 1]].map(isoFromDay);
  throw new InputError(
    `No bank has a cap in the base year ${year}: the caps run from ${first} to ${last}. ` +
      "Choose another base year (--base-year) or other weights (--weights).",
  );
}

function equalWeigher(warnings: string[]): Weigher {
  return { weighting: "equal", weigh: (series) => series.map(() => 1 / series.length), warnings: () => warnings };
}

/** Weighs any of `banks` on any of the ascending `days`, given by its position. */
export function createWeigher(
  { caps, panel }: Dataset,
  banks: string[],
  days: number[],
  settings: Pick<ScoreSettings, "weights" | "baseYear">,
): Weigher {
  const weighting = settings.weights ?? (caps ? "cap-share" : "equal");
  if (weighting === "equal") return equalWeigher([]);
  if (!caps || !banks.some((bank) => caps.names.includes(bank))) {
    return equalWeigher([
      `The ${weighting} weights need market caps, and there are none for ${listInWords(banks, 4)}, so all banks ` +
        "weigh the same. Load caps that name the banks as the prices do (--caps).",
    ]);
  }
  const baseYear =
    weighting === "cap-index" ? (settings.baseYear ?? Math.max(firstFullYear(panel), firstFullYear(caps))) : undefined;
  const bases = baseYear ? baseCaps(caps, banks, baseYear) : banks.map(() => 1);
  const sizes = new Map(
    banks.map((bank, at) => [bank, carriedForward(caps, bank, days).map((cap) => cap / bases[at])]),
  );
  /** The last day on which each bank was found to lack a size. */
  const lacking = new Map<string, number>();
  const weigh = (series: string[], date: number): number[] => {
    const found = series.map((bank) => sizes.get(bank)?.[date] || 0);
    series.forEach((bank, at) => found[at] || lacking.set(bank, Math.max(days[date], lacking.get(bank) ?? -Infinity)));
    const total = sum(found);
    return found.map((size) => (total === 0 ? NaN : baseYear ? size : size / total));
  };
  const faultOf = (bank: string, day: number): [lack: string, remedy: string] => {
    if (!caps.names.includes(bank)) return ["", "Add the missing caps (--caps)"];
    return Number.isNaN(bases[banks.indexOf(bank)])
      ? [` in the base year ${baseYear}`, "Choose a later base year (--base-year)"]
      : [` up to ${isoFromDay(day)}`, "Add earlier caps (--caps)"];
  };
  const warnings = (): string[] => {
    const faults = [...lacking].map(([bank, day]) => ({ bank, fault: faultOf(bank, day) }));
    return [...new Map(faults.map(({ fault }) => fault))].map(([lack, remedy]) => {
      const names = faults.filter(({ fault }) => fault[0] === lack).map(({ bank }) => bank);
      return (
        `The caps lack ${listInWords(names, 12)}${lack}. A bank without a cap keeps its links but weighs nothing ` +
        `in the score. ${remedy}, or use equal weights (--weights equal).`
      );
    });
  };
  return { weighting, baseYear, weigh, warnings };
}
