import type { Dataset } from "../../../data/dataset";
import { clearMissing, cutDates, sliceRows, type Panel } from "../../../data/panel";
import { InputError } from "../../../errors";
import { dot, mean } from "../../../numerics/statistics";
import { resolveRoles, type Roles } from "../../../sample/roles";
import type { Transform } from "../../../sample/settings";
import { signedTransform, transformReturns, requireReturns } from "../../../sample/signed-returns";
import { logPanel, type LogPanel, type OwnCalendar } from "./calendar";
import type { PairKind } from "./kinds";
import { kindOf, readOwnership, subsidiaryOf, type Ownership, type Standing } from "./ownership";
import type { LossSettings } from "./settings";

export interface PairPlan {
  a: string;
  b: string;
  kind: PairKind | "market";
  /** The dates of the acquisition and the sale, if they limit the pair. */
  since?: string;
  until?: string;
  /** For risk-adjusted returns, the markets of a and b. */
  markets?: (string | undefined)[];
}

/** What every pair is drawn from. */
export interface PairSource<Settings extends LossSettings = LossSettings> {
  panel: LogPanel;
  settings: Settings;
  transform: Transform;
}

export interface PairReturns {
  dates: Int32Array;
  a: Float64Array;
  b: Float64Array;
}

export function preparePairs<Settings extends LossSettings>(
  dataset: Dataset,
  settings: Settings,
): { source: PairSource<Settings>; roles: Roles; ownership: Ownership } {
  requireReturns(dataset);
  const roles = resolveRoles(dataset, settings);
  if (settings.riskAdjusted && !roles.market) {
    throw new InputError(
      "Risk-adjusted returns need a market index, and the data has none. " +
        "Give a series the role market (--market), or use plain returns.",
    );
  }
  const transform = signedTransform(dataset, settings.transform);
  const panel = logPanel(dataset, [...roles.banks, ...roles.markets]);
  return { source: { panel, settings, transform }, roles, ownership: readOwnership(dataset, roles, settings.from) };
}

export function planPair(a: Standing, b: Standing, { riskAdjusted }: LossSettings): PairPlan {
  const subsidiary = subsidiaryOf(a, b);
  return {
    a: a.name,
    b: b.name,
    kind: kindOf(a, b),
    since: subsidiary?.acquired,
    until: subsidiary?.sold,
    markets: riskAdjusted ? [a.market, b.market] : undefined,
  };
}

/** Closes up, in place, the rows on which every series has a value. */
function closeGaps({ dates, names, columns }: Panel): Panel {
  const complete = new Uint8Array(dates.length).fill(1);
  for (const column of columns) clearMissing(complete, column);
  let count = 0;
  for (let start = complete.indexOf(1), end; start >= 0; start = complete.indexOf(1, end)) {
    end = complete.includes(0, start) ? complete.indexOf(0, start) : dates.length;
    if (count < start) for (const values of [dates, ...columns]) values.copyWithin(count, start, end);
    count += end - start;
  }
  return sliceRows({ dates, names, columns }, 0, count);
}

/** Replaces the returns by their least-squares residuals on a constant and the market. */
function removeMarket(returns: Float64Array, market: Float64Array): void {
  const [level, marketLevel] = [mean(returns), mean(market)];
  const spread = dot(market, market) - market.length * marketLevel ** 2;
  const beta = spread > 0 ? (dot(returns, market) - market.length * level * marketLevel) / spread : 0;
  for (let row = 0; row < returns.length; row++) returns[row] -= level + beta * (market[row] - marketLevel);
}

function cutToPair(returns: Panel, { from, to }: LossSettings, { since, until }: PairPlan): Panel {
  return from || to || since || until ? cutDates(cutDates(returns, from, to), since, until) : returns;
}

/** The returns that both have. The calendar's next answer overwrites them. */
export function pairReturns({ settings, transform }: PairSource, calendar: OwnCalendar, plan: PairPlan): PairReturns {
  const markets = plan.markets?.filter((name) => name !== undefined) ?? [];
  if (plan.markets && markets.length < 2) {
    return { dates: new Int32Array(), a: new Float64Array(), b: new Float64Array() };
  }
  const distinct = [...new Set(markets)];
  const whole = transformReturns(calendar.returnsOf([plan.a, plan.b, ...distinct]), transform);
  const cut = cutToPair(whole, settings, plan);
  const { dates, columns } = calendar.hasAbsences || transform !== "return" ? closeGaps(cut) : cut;
  markets.forEach((market, side) => removeMarket(columns[side], columns[2 + distinct.indexOf(market)]));
  return { dates, a: columns[0], b: columns[1] };
}

/** Whether each return stands for one row of the file, so that no rows need be closed up to find it. */
export function staysOnFileRows({ settings, transform }: PairSource): boolean {
  return settings.frequency === "daily" && transform !== "two-day-return" && !settings.riskAdjusted;
}

/** As `pairReturns`, for counting: there may be rows among them on which both are missing. */
export function countableReturns(source: PairSource, calendar: OwnCalendar, plan: PairPlan): PairReturns {
  if (!staysOnFileRows(source)) return pairReturns(source, calendar, plan);
  const { dates, columns } = cutToPair(calendar.returnsWithHoles([plan.a, plan.b]), source.settings, plan);
  return { dates, a: columns[0], b: columns[1] };
}
