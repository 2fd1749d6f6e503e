import type { BankTable } from "../../../data/bank-table";
import type { Panel } from "../../../data/panel";
import { summariseFloor } from "../../../inference/noise-floor";
import { planTwins } from "../../../inference/twins";
import { indices } from "../../../numerics/statistics";
import { groupSeries } from "../../../sample/groups";
import { formPeriod, type PeriodKeys } from "../../../sample/period";
import { buildSample } from "../../../sample/sample";
import type { Transform } from "../../../sample/settings";
import type { Context, Findings } from "../../analysis";
import { totalsAcrossQuantiles, type QuantileTotal } from "./across-quantiles";
import { sampleNeeds, signedPanel, signedPart, SIGNS, type Sign } from "./asymmetry";
import { bootstrapIntervals } from "./bootstrap";
import { drawsToMake, FEWEST_DRAWS, operationsPerFit, twinsToDraw } from "./cost";
import { estimateSpillovers, solvePanel, type Estimate } from "./estimate";
import type { Intervals } from "./intervals";
import { chooseLags, type LagCriteria } from "./lag-selection";
import {
  claimsAgainstTwins,
  summariseTwins,
  twinDraws,
  type MarketTwin,
  type SpilloverClaim,
  type TwinDraw,
} from "./market-twins";
import { floorOf, floorWarnings, placeboDraws, type Baselines, type CountedFloor, type Placebo } from "./noise-floor";
import { nestedResponses, type Responses } from "./responses";
import type { ConnectednessSettings } from "./settings";
import { modelOf, resampledModel, type Model } from "./specification";
import { groupSpillovers, type GroupSpillovers, type Margins } from "./spillovers";

/** What a period and a single rolling window both give. */
export interface SpilloverTable extends Findings, PeriodKeys, Estimate {
  transform: Transform;
  lags: number;
  groups?: GroupSpillovers;
}

export interface ConnectednessResult extends SpilloverTable {
  droppedDates: number;
  lagCriteria: LagCriteria[];
  marketTwin?: MarketTwin;
  noiseFloor?: CountedFloor;
  claims?: SpilloverClaim[];
  /** Of gains alone and of losses alone, and the first total less the second. */
  positive?: Margins & Baselines;
  negative?: Margins & Baselines;
  asymmetry?: number;
  responses?: Responses;
  intervals?: Intervals;
  acrossQuantiles?: QuantileTotal[];
}

export function withGroups(
  estimate: Estimate,
  banks: BankTable,
  series: string[],
  groupBy: string | undefined,
): Estimate & { groups?: GroupSpillovers } {
  if (!groupBy) return estimate;
  const grouping = groupSeries(banks, series, groupBy);
  const warnings = [...estimate.warnings, ...grouping.warnings];
  return { ...estimate, groups: groupSpillovers(estimate.table, grouping), warnings };
}

/** The parts of a result that have baselines of their own, in the order of a draw's totals. */
function partsOf({ bands, contemporaneous, lagged }: Estimate): Baselines[] {
  return contemporaneous && lagged ? [contemporaneous, lagged] : (bands ?? []);
}

function withSigns(panel: Panel, model: Model): Pick<ConnectednessResult, Sign | "asymmetry"> {
  const [positive, negative] = SIGNS.map((sign) => {
    const { total, from, to, net } = estimateSpillovers(signedPanel(panel, sign), { ...model, bands: undefined });
    return { total, from, to, net };
  });
  return { positive, negative, asymmetry: positive.total - negative.total };
}

async function addFloors(
  context: Context,
  result: ConnectednessResult,
  placebo: Placebo,
  settings: ConnectednessSettings,
): Promise<void> {
  const perFit = operationsPerFit(result.series.length, result.observations, placebo.model);
  const count = drawsToMake(settings.placebo, settings.limitDraws, perFit, FEWEST_DRAWS.placebo);
  const everyone = new Array<number[]>(count).fill(indices(result.series.length));
  const draws = await placeboDraws(context, placebo, everyone);
  result.noiseFloor = floorOf(draws);
  partsOf(result).forEach((part, at) => (part.noiseFloor = floorOf(draws, at)));
  result.warnings.push(...floorWarnings(result.noiseFloor));
  if (result.total <= result.noiseFloor.high) {
    result.withinNoise = true;
    result.warnings.push(
      "The total is within what unrelated banks would give, so the table may be all noise. Use more dates.",
    );
  }
  for (const sign of SIGNS) {
    const part = result[sign];
    if (!part) continue;
    const signed = { ...placebo, columns: signedPart(placebo.columns, sign) };
    part.noiseFloor = floorOf(await placeboDraws(context, signed, everyone));
  }
}

function addTwins(result: ConnectednessResult, draws: TwinDraw[]): void {
  result.marketTwin = summariseTwins(result, draws);
  const [totals, signed] = [draws.map((draw) => draw.totals), draws.map((draw) => draw.signed)];
  partsOf(result).forEach((part, at) => (part.marketTwin = floorOf(totals, at)));
  if (result.positive && result.negative) {
    result.positive.marketTwin = floorOf(signed.map(([gains]) => [gains]));
    result.negative.marketTwin = floorOf(signed.map(([, losses]) => [losses]));
    result.marketTwin.asymmetry = summariseFloor(signed.map(([gains, losses]) => gains - losses));
  }
  if (result.marketTwin.draws === 0) result.warnings.push("No market twin could be fitted. Use more dates.");
}

export async function run(
  context: Context<ConnectednessResult>,
  settings: ConnectednessSettings,
): Promise<ConnectednessResult> {
  const needs = sampleNeeds(settings);
  const { panel: sample, transform, droppedDates } = buildSample(context.dataset, settings, needs);
  const { panel, keys } = formPeriod(sample, settings);
  const choice = chooseLags(panel.columns, settings);
  const model = modelOf(settings, choice.lags);
  const estimate = withGroups(estimateSpillovers(panel, model), context.dataset.banks, keys.series, settings.groupBy);
  const warnings = [...choice.warnings, ...estimate.warnings];
  const result: ConnectednessResult = { ...keys, transform, droppedDates, ...choice, ...estimate, warnings };
  if (settings.asymmetry) Object.assign(result, withSigns(panel, model));
  if (settings.responses && model.approach !== "r-squared") {
    result.responses = nestedResponses(solvePanel(panel, model).responses(model.decomposition), keys.series.length);
  }
  const placebo = { columns: panel.columns, rows: keys.observations, model, seed: settings.seed };

  if (settings.placebo > 0) {
    context.preview(() => result);
    await addFloors(context, result, placebo, settings);
  }
  const { shown, tested, operations } = twinsToDraw(
    { banks: keys.series.length, dates: keys.observations },
    model,
    settings,
  );
  if (shown + tested > 0) {
    context.preview(() => result);
    const job = { twins: planTwins(context.dataset, settings, needs, panel), model, asymmetry: settings.asymmetry };
    const draws = await twinDraws(context, job, Math.max(shown, tested), operations);
    if (shown > 0) addTwins(result, draws.slice(0, shown));
    if (tested > 0) result.claims = claimsAgainstTwins(result, model, draws.slice(0, tested));
  }
  if (settings.bootstrap) {
    context.preview(() => result);
    const size = [keys.series.length, keys.observations] as const;
    const perResample = operationsPerFit(...size, resampledModel(...size, model));
    const replications = drawsToMake(settings.bootstrap, settings.limitDraws, perResample, FEWEST_DRAWS.bootstrap);
    const options = { ...settings, replications, responses: result.responses !== undefined };
    const found = await bootstrapIntervals(context, panel.columns, model, estimate, options);
    result.intervals = found.intervals;
    warnings.push(...found.warnings);
  }
  if (settings.quantiles?.length && model.approach !== "r-squared") {
    context.preview(() => result);
    const found = await totalsAcrossQuantiles(context, placebo, settings, (acrossQuantiles) =>
      context.preview(() => ({ ...result, acrossQuantiles })),
    );
    result.acrossQuantiles = found.totals;
    warnings.push(...found.warnings);
  }
  return result;
}
