import { dayFromParts, isoFromDay, monthsLater } from "../../../data/dates";
import { InputError } from "../../../errors";
import { indices } from "../../../numerics/statistics";
import { analysedStep } from "../../../sample/frequency";
import { resolveRoles } from "../../../sample/roles";
import { requireReturns } from "../../../sample/signed-returns";
import { counted, listInWords } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { rankCorrelation } from "../compare/consensus";
import { requireKnownSettings } from "../compare/source-settings";
import { lossOf, readQuarter, type Quarter, type Reading } from "./quarter";
import { CONFIDENCE, scoreOf, type Score } from "./score";
import type { RecordSettings } from "./settings";

export interface MeasureRecord extends Omit<Reading, "values">, Score {
  /** By quarter, Spearman's correlation of the measure with the coming losses. */
  correlations: number[];
}

export interface RecordResult extends Findings {
  series: string[];
  /** The quarter-ends that have enough data before them and all their losses after. */
  dates: string[];
  years: number;
  confidence: number;
  /** `[quarter][bank]`, as shares of the price. */
  losses: number[][];
  measures: MeasureRecord[];
}

const FEWEST_BANKS = 5;
/** A year may begin or end with holidays. */
const SLACK_DAYS = 7;

function quartersOf(days: Int32Array, years: number, months: number): Quarter[] {
  const [first, last] = [days[0], days[days.length - 1]];
  const [firstYear, lastYear] = [first, last].map((day) => Number(isoFromDay(day).slice(0, 4)));
  return indices(4 * (lastYear - firstYear + 1)).flatMap((quarter) => {
    const [start, end, until] = [-12 * years, 0, months].map(
      (shift) => monthsLater(dayFromParts(firstYear, 4, 1), 3 * quarter + shift) - 1,
    );
    const isCovered = first <= start + SLACK_DAYS && last >= until - SLACK_DAYS;
    return isCovered ? [{ from: isoFromDay(start + 1), date: isoFromDay(end), until: isoFromDay(until) }] : [];
  });
}

export async function run(context: Context, settings: RecordSettings): Promise<RecordResult> {
  const { dataset } = context;
  requireKnownSettings(settings);
  requireReturns(dataset);
  const series = resolveRoles(dataset, settings).banks;
  if (series.length < FEWEST_BANKS) {
    throw new InputError(
      `A track record needs ${FEWEST_BANKS} banks, and has ${series.length}. Choose more (--series).`,
    );
  }
  const step = analysedStep(dataset.panel.dates, settings.frequency);
  const years = settings.years ?? (step === "day" ? 2 : step === "week" ? 3 : 6);
  const quarters = quartersOf(dataset.panel.dates, years, settings.months);
  if (quarters.length === 0) {
    throw new InputError(
      `A track record needs ${counted(years, "year")} before a quarter-end and ${settings.months} months after it. Load a longer history, or use fewer years (--years).`,
    );
  }
  const readings = await context.map(readQuarter, { dataset, series, settings }, quarters);
  const losses = quarters.map((quarter) => series.map((bank) => lossOf(dataset, bank, quarter)));
  const measures = (readings.find((made) => made.length > 0) ?? []).map(({ id, name, kind }, at): MeasureRecord => {
    const correlations = readings.map(
      (made, quarter) => rankCorrelation(made[at]?.values ?? [], losses[quarter], FEWEST_BANKS).value,
    );
    return { id, name, kind, ...scoreOf(correlations, settings.months / 3), correlations };
  });
  if (measures.every((measure) => measure.quarters === 0)) {
    throw new InputError(
      `No quarter-end has ${FEWEST_BANKS} banks with prices before and after it. Choose other banks (--series).`,
    );
  }
  const patchy = measures.filter((measure) => measure.quarters < quarters.length).map(({ name }) => name);
  const notes = [
    ...(patchy.length > 0
      ? [
          `Some quarters have no ranking by ${listInWords(patchy)}, as when data are lacking or no link passes its test.`,
        ]
      : []),
    ...(losses.flat().some(Number.isNaN) ? ["A bank that was not trading at a quarter-end has no loss for it."] : []),
  ];
  const isShort = measures.every(({ low }) => Number.isNaN(low));
  const warnings = isShort ? ["There are too few quarters for an interval. Load a longer history."] : [];
  return {
    series,
    dates: quarters.map(({ date }) => date),
    years,
    confidence: CONFIDENCE,
    losses,
    measures,
    notes,
    warnings,
  };
}
