import type { Dataset } from "../../data/dataset";
import { planTwins, type Twins } from "../../inference/twins";
import { columnOf, countPresent, isConstant, presentValues, selectSeries, type Panel } from "../../data/panel";
import { buildSample, type Sample } from "../../sample/sample";
import type { SampleSettings, Transform } from "../../sample/settings";
import { requireReturns, signedTransform } from "../../sample/signed-returns";

export interface MarketSample {
  /** The banks and the market, on one calendar. */
  panel: Panel;
  banks: string[];
  /** Absent where the banks' mean stands in. */
  market?: string;
  transform: Transform;
  droppedDates: number;
  warnings: string[];
}

function whyUnusable({ panel, roles }: Sample, minCoverage: number): string | undefined {
  const market = columnOf(panel, roles.market ?? "");
  if (!market) return undefined;
  if (countPresent(market) < Math.max(1, minCoverage * market.length)) return "covers too few of the dates";
  return market.length > 1 && isConstant(presentValues(market)) ? "does not move" : undefined;
}

/**
 * The banks with the market, or alone if there is none that can serve.
 * @param minCoverage The share of the dates that the market must cover.
 */
export function sampleWithMarket(dataset: Dataset, settings: SampleSettings, minCoverage: number): MarketSample {
  const joint = buildSample(dataset, settings, {
    transform: "return",
    companions: ({ market }) => [market],
    fewestBanks: 1,
  });
  requireReturns(dataset, joint);
  // Losses are told in percent, so standardised returns will not do either.
  signedTransform(dataset, settings.transform);
  const fault = whyUnusable(joint, minCoverage);
  const market = fault ? undefined : joint.roles.market;
  // The mean of a single bank would be the bank itself, so without a market two are needed.
  const { panel, roles, transform, droppedDates } = market
    ? joint
    : buildSample(dataset, settings, { transform: "return" });
  const warnings: string[] = [];
  if (fault)
    warnings.push(`The market, ${roles.market}, ${fault}, so the banks' mean stands in. Choose another (--market).`);
  if (market && roles.markets.length > 1) {
    warnings.push(
      `There are several markets, and the first, ${market}, serves every bank. Choose the one to use (--market).`,
    );
  }
  return { panel, banks: roles.banks, market, transform, droppedDates, warnings };
}

/** Parts a panel of the sample's series into its banks and its market. */
export function splitMarket(panel: Panel, { banks, market }: MarketSample): { banks: Panel; market?: Float64Array } {
  return { banks: selectSeries(panel, banks), market: market === undefined ? undefined : columnOf(panel, market) };
}

const FEWEST_FOR_TWINS = 2;

export function twinWarnings(banks: Panel, { twins }: { twins: number }): string[] {
  if (twins === 0 || banks.names.length >= FEWEST_FOR_TWINS) return [];
  return ["One bank has no market twin, as the twin's market is read from the banks. Choose more (--series)."];
}

/** Twins of the banks, if any are wanted and can be made. A market column stays as it is beside them. */
export function twinsOf(
  dataset: Dataset,
  settings: SampleSettings & { twins: number; seed: number },
  { market }: MarketSample,
  banks: Panel,
): Twins | undefined {
  if (settings.twins === 0 || banks.names.length < FEWEST_FOR_TWINS) return undefined;
  return planTwins(dataset, settings, { transform: "return", companions: () => [market] }, banks);
}
