import { isoFromDay } from "../../../data/dates";
import { selectSeries } from "../../../data/panel";
import { InputError } from "../../../errors";
import { indices, sum } from "../../../numerics/statistics";
import { groupSeries } from "../../../sample/groups";
import type { PeriodKeys } from "../../../sample/period";
import { resolveRoles } from "../../../sample/roles";
import { requireReturns } from "../../../sample/signed-returns";
import { counted, listInWords } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { paddingNotes } from "../present";
import { rememberedFit, type Fit, type Tie } from "./fit";
import { conditionOn, weighted, WINDOW, type Forecast } from "./model";
import { recordOf, type RangeRecord } from "./record";
import type { ScenarioSettings } from "./settings";
import { precedentsOf, type Precedents } from "./similar";
import { resolveSources, sourceReturns, type Source } from "./sources";

/** The centre and the 80% range. */
export interface Outcome {
  expected: number;
  low: number;
  high: number;
}

/** Of banks that are not shocked. */
export interface Together extends Outcome {
  banks: number;
  /** Their mean move can be told from none. */
  tied: boolean;
  /** In the caps' units, losses positive; of those that have a cap. */
  loss?: Outcome;
}

/** Moves are simple returns, by bank in the order of `series`. */
export interface ScenarioResult extends Findings, PeriodKeys, Precedents, Record<keyof Outcome, number[]> {
  shocks: Source[];
  /** The banks that are not shocked, from the lowest expected move. */
  order: string[];
  /** Whether each expected move can be told from none. */
  tied: boolean[];
  others: Together;
  groups?: (Together & { name: string })[];
  caps?: number[];
  loss?: number[];
  /** Expected, with the shocked banks' own. */
  totalLoss?: number;
  ties: Tie[];
  record?: RangeRecord;
}

function requireUsable(sources: Source[], shocked: Float64Array[], { leftOut }: Fit): void {
  sources.forEach(({ name, series }, at) => {
    const recent = shocked[at].subarray(-WINDOW);
    const reason =
      leftOut.find((entry) => entry.series === series)?.reason ??
      (recent.includes(NaN) ? "it lacks some of the last returns" : !recent.some(Boolean) && "it does not move");
    if (!reason) return;
    throw new InputError(
      `${series ?? name} cannot be shocked: ${reason}. Choose another (--shock), or another date (--as-of).`,
    );
  });
}

/** The banks' moves added up with these weights. The range is that of the portfolio, whose surprises partly cancel. */
function portfolio(
  weights: number[],
  windows: Float64Array[],
  forecast: (window: Float64Array) => Forecast,
): Outcome & { tied: boolean } {
  const total = sum(weights);
  const joint = new Float64Array(windows[0].length);
  windows.forEach((window, at) => {
    for (let row = 0; row < joint.length; row++) joint[row] += (weights[at] / total) * window[row];
  });
  const { halfWidth, isTied } = forecast(joint);
  const worth = sum(windows.map((window, at) => weights[at] * Math.exp(forecast(window).centre)));
  const [expected, low, high] = [0, -halfWidth, halfWidth].map((shift) => worth * Math.exp(shift) - total);
  return { expected, low, high, tied: isTied };
}

export async function run(context: Context, settings: ScenarioSettings): Promise<ScenarioResult> {
  const { dataset } = context;
  requireReturns(dataset);
  const roles = resolveRoles(dataset, settings);
  const sources = resolveSources(dataset, roles, settings.shock);
  const companions = sources.flatMap(({ series }) => (series === null || roles.banks.includes(series) ? [] : [series]));
  const fit = rememberedFit(dataset, settings, roles.banks, companions);
  const { series, windows, returns, caps, present } = fit;
  const given = series.map((name) => sources.find((source) => source.series === name)?.move);
  const others = indices(series.length).filter((bank) => given[bank] === undefined);
  if (others.length === 0 || (series.length < 2 && companions.length === 0)) {
    const absent = fit.leftOut.length > 0 ? ` Left out: ${listInWords(fit.leftOut.map((entry) => entry.series))}.` : "";
    throw new InputError(
      `A scenario needs a bank besides what is shocked, and this sample has ${counted(series.length, "bank")}.${absent} ` +
        "Choose more banks (--series), or shock fewer (--shock).",
    );
  }
  const shocked = sourceReturns(sources, returns, fit.mean);
  requireUsable(sources, shocked, fit);
  const rows = returns.dates.length;
  const moves = sources.map(({ move }) => Math.log1p(move));
  const forecast = conditionOn(
    shocked.map((column) => weighted(column, rows)),
    moves,
  );
  if (!forecast) {
    throw new InputError(
      `Some of ${listInWords(sources.map(({ name }) => name))} move exactly as the rest imply, so they cannot each have a shock. Shock fewer (--shock).`,
    );
  }

  const forecasts = windows.map((window) => forecast(window));
  const [expected, low, high] = [0, -1, 1].map((side) =>
    forecasts.map(({ centre, halfWidth }, bank) => given[bank] ?? Math.expm1(centre + side * halfWidth)),
  );
  const loss = caps?.map((cap, bank) => -cap * expected[bank]);
  const together = (banks: number[]): Together => {
    const held = (some: number[], weight: (bank: number) => number): ReturnType<typeof portfolio> =>
      portfolio(
        some.map(weight),
        some.map((bank) => windows[bank]),
        forecast,
      );
    const valued = banks.filter((bank) => caps && caps[bank] > 0);
    const money = caps && valued.length > 0 ? held(valued, (bank) => caps[bank]) : undefined;
    return {
      banks: banks.length,
      ...held(banks, () => 1 / banks.length),
      loss: money && { expected: -money.expected, low: -money.high, high: -money.low },
    };
  };
  const otherNames = others.map((bank) => series[bank]);
  const grouping = settings.groupBy ? groupSeries(dataset.banks, otherNames, settings.groupBy) : undefined;
  const withoutCap = series.filter((_, bank) => Number.isNaN(caps?.[bank]));
  const still = series.filter((_, bank) => !windows[bank].some(Boolean));
  const observations = windows[0].length;
  const record = settings.skipRecord ? undefined : await recordOf(context, present, sources, settings);
  return {
    ...{ series, expected, low, high, shocks: sources, observations, leftOut: fit.leftOut },
    ...{ start: isoFromDay(returns.dates[rows - observations]), end: isoFromDay(returns.dates[rows - 1]) },
    order: others.toSorted((a, b) => expected[a] - expected[b]).map((bank) => series[bank]),
    tied: forecasts.map(({ isTied }, bank) => isTied || given[bank] !== undefined),
    others: together(others),
    groups: grouping?.names.map((name, at) => ({
      name,
      ...together(grouping.members[at].map((member) => others[member])),
    })),
    ...{ caps, loss, totalLoss: loss && sum(loss.filter(Number.isFinite)), ties: fit.ties, record },
    ...precedentsOf(shocked, moves, selectSeries(returns, otherNames)),
    warnings: [
      ...(grouping?.warnings ?? []),
      ...(withoutCap.length > 0
        ? [
            `The losses in money leave out ${listInWords(withoutCap)}, with no capitalisation. Add the missing values (--caps).`,
          ]
        : []),
      ...(still.length > 0
        ? [
            `${listInWords(still)} did not move on the fitted dates, and so seems safe. Check its prices, or leave it out (--series).`,
          ]
        : []),
    ],
    notes: paddingNotes(present),
  };
}
