import { isoDates } from "../../../data/dates";
import type { Context } from "../../analysis";
import { buildReturnSample } from "../granger/sample";
import { buildDesign } from "./design";
import { readEstimates, type Estimates } from "./estimates";
import { fitSwitching } from "./fit";
import { connectednessByWindow } from "./measure";
import { effectFloors, type EffectFloors } from "./noise-floor";
import { furtherRegressors } from "./regressors";
import type { RegimesSettings } from "./settings";
import type { Estimate } from "./verdict";
import { indexVolatility } from "./volatility";

export interface RegimesResult extends Omit<Estimates, "fixed"> {
  series: string[];
  market?: string;
  /** Absent if the index is the mean of the banks. */
  bankIndex?: string;
  controls: string[];
  droppedDates: number;
  dates: string[];
  /** The response, in percent. */
  volatility: number[];
  /** Standardised, as it stood the day before each date. */
  measure: number[];
  stressProbability: number[];
  logLikelihood: number;
  singleRegimeLogLikelihood: number;
  /** Of the volatility's lags, the nearest first. */
  arch: Estimate[];
  /** For one standard deviation of each further regressor. */
  regressors: (Estimate & { name: string })[];
  noiseFloor?: EffectFloors;
}

export async function run(context: Context, settings: RegimesSettings): Promise<RegimesResult> {
  const { archLags } = settings;
  const sample = buildReturnSample(context.dataset, settings, ({ market, bankIndex }) => [market, bankIndex]);
  const { banks, market, bankIndex, controls } = sample.roles;
  const { dates } = sample.panel;
  const further = furtherRegressors(context.dataset, { dates, banks }, settings);
  const measured = await connectednessByWindow(context, sample, settings);
  const connectedness = new Float64Array(dates.length).fill(NaN);
  connectedness.set(measured.values, settings.window - 1);
  const volatility = indexVolatility(sample);
  const design = buildDesign({ volatility, connectedness, gapReasons: measured.warnings, further, archLags });

  const fit = await fitSwitching(context, design, settings);
  const { fixed, warnings, ...estimates } = readEstimates(fit);
  const noiseFloor = settings.placebo > 0 ? await effectFloors(context, design, fit, settings) : undefined;
  if (noiseFloor?.draws === 0) warnings.push("No rotated sample could be fitted, so there is no noise floor.");
  return {
    ...{ series: banks, market, bankIndex, controls, droppedDates: sample.droppedDates },
    dates: isoDates(design.rows.map((row) => dates[row])),
    volatility: [...design.response],
    measure: [...design.switching[1]],
    stressProbability: [...fit.probabilities[1]],
    logLikelihood: fit.logLikelihood,
    singleRegimeLogLikelihood: fit.singleRegimeLogLikelihood,
    ...estimates,
    arch: fixed.slice(0, archLags),
    regressors: design.regressorNames.map((name, index) => ({ name, ...fixed[archLags + index] })),
    noiseFloor,
    warnings: [...warnings, ...design.warnings, ...measured.warnings],
  };
}
