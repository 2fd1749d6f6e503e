import type { Panel } from "../../../data/panel";
import { stepOf, STEPS_PER_YEAR } from "../../../data/step";
import { chiSquareUpperTail, normalQuantile } from "../../../numerics/distributions";
import { FEWEST_GARCH_RETURNS, fitGarch, type GarchFit } from "../../../numerics/garch";
import { counted, listInWords } from "../../../words";
import type { SdsvarSettings } from "./settings";

export type Garch = Omit<GarchFit, "volatility">;

export interface Breaches {
  count: number;
  share: number;
  /** Kupiec's test that the share is the value at risk's level. */
  pValue: number;
}

export interface ValuesAtRisk {
  garch: Garch[];
  /** From the first full mean window on. All NaN for an index whose fit did not converge. */
  columns: Float64Array[];
  breaches: Breaches[];
  /** Positions of the indices that have a value at risk. */
  usable: number[];
  shorterMeanWindow?: number;
  warnings: string[];
}

export function valueAtRisk(returns: Float64Array, volatility: Float64Array, settings: SdsvarSettings): Float64Array {
  const { meanWindow } = settings;
  const multiple = normalQuantile(settings.varLevel);
  const values = new Float64Array(Math.max(0, returns.length - meanWindow + 1));
  let windowSum = 0;
  returns.forEach((value, day) => {
    windowSum += value - (day >= meanWindow ? returns[day - meanWindow] : 0);
    if (day >= meanWindow - 1) values[day - meanWindow + 1] = windowSum / meanWindow + multiple * volatility[day];
  });
  return values;
}

function countBreaches(returns: Float64Array, values: Float64Array, level: number): Breaches {
  const days = values.length;
  if (days === 0 || Number.isNaN(values[0])) return { count: NaN, share: NaN, pValue: NaN };
  const count = values.filter((value, row) => returns[returns.length - days + row] < value).length;
  const term = (seen: number, expected: number): number => (seen > 0 ? 2 * seen * Math.log(seen / expected) : 0);
  const ratio = term(count, days * level) + term(days - count, days * (1 - level));
  return { count, share: count / days, pValue: chiSquareUpperTail(ratio, 1) };
}

const SHORTEST_WINDOW = 20;

/** A mean window that suits these dates, if this one outlasts them, or spans far more than two years of long steps. */
function shorterMeanWindow(dates: Int32Array, meanWindow: number): number | undefined {
  const step = stepOf(dates);
  const twoYears = 2 * STEPS_PER_YEAR[step];
  if (dates.length >= meanWindow && (step === "day" || meanWindow <= 2 * twoYears)) return undefined;
  const shorter = Math.min(twoYears, Math.floor(dates.length / 4));
  return shorter >= Math.min(twoYears, SHORTEST_WINDOW) ? shorter : undefined;
}

export function estimateValuesAtRisk(indices: Panel, settings: SdsvarSettings): ValuesAtRisk {
  const days = indices.dates.length;
  const columns: Float64Array[] = [];
  const garch = indices.columns.map((returns): Garch => {
    const { volatility, ...fit } = fitGarch(returns);
    columns.push(valueAtRisk(returns, fit.converged ? volatility : volatility.fill(NaN), settings));
    return fit.converged ? fit : { ...fit, mean: NaN, omega: NaN, alpha: NaN, beta: NaN, logLikelihood: NaN };
  });
  const warnings: string[] = [];
  const shorter = shorterMeanWindow(indices.dates, settings.meanWindow);
  const remedy = `Shorten the mean window${shorter ? ` to ${shorter}` : ""} (--mean-window)`;
  if (days < settings.meanWindow) {
    warnings.push(
      `The sample has ${counted(days, "return")}, fewer than the mean window of ${settings.meanWindow}, so there is no ` +
        `value at risk and no spillover. ${remedy} or choose a longer period.`,
    );
  } else if (shorter) {
    warnings.push(
      `The mean window uses up ${counted(settings.meanWindow, "day")}, where the paper's is two years. ${remedy}.`,
    );
  }
  const failed = indices.names.filter((_, index) => !garch[index].converged);
  if (failed.length > 0) {
    const cause =
      days < FEWEST_GARCH_RETURNS ? `It needs ${FEWEST_GARCH_RETURNS} returns` : "Look for prices that stand still";
    warnings.push(
      `The GARCH fit did not converge for ${listInWords(failed)}, left without a value at risk or spillovers. ${cause}.`,
    );
  }
  const integrated = indices.names.filter((_, index) => garch[index].alpha + garch[index].beta > 0.9999);
  if (integrated.length > 0) {
    warnings.push(
      `For ${listInWords(integrated)}, α + β is at its limit of 1: shocks to volatility never fade. Look for outliers.`,
    );
  }
  return {
    garch,
    columns,
    breaches: columns.map((values, index) => countBreaches(indices.columns[index], values, settings.varLevel)),
    usable: garch.flatMap(({ converged }, index) => (converged && days >= settings.meanWindow ? [index] : [])),
    shorterMeanWindow: shorter,
    warnings,
  };
}
