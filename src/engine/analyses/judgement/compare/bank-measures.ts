import { mean, sum } from "../../../numerics/statistics";
import { measureOf, warningAbout, type Measure } from "./sources";

export interface ByBank {
  series: string[];
  /** The highest ranks first. */
  values: number[];
  /** The values grow with the bank's market value or balance sheet, whatever its returns do. */
  bySize?: boolean;
}

/** Every way of ranking the banks, by its name in `--methods`. */
export const BANK_MEASURES = {
  spillover: measureOf(
    "connectedness",
    { name: "Net spillover", meaning: "Volatility sent less volatility received, in percentage points" },
    ({ series, net }) => ({ series, values: net }),
  ),
  quantilogram: measureOf(
    "quantilogram",
    {
      name: "Tail risk sent",
      meaning: "The bank's part in the tail network's score, as the source of next-day crashes",
    },
    (result) =>
      result.density > 0
        ? { series: result.series, values: result.transmitted, bySize: result.weighting === "cap-share" }
        : warningAbout(/^No pair/, result),
  ),
  sdsvar: measureOf(
    "sdsvar",
    {
      name: "VaR spillover",
      meaning:
        "The sum of its effects on the others' values at risk in volatile markets; noisy, as the model is meant for groups",
    },
    (result) => {
      const { series, states } = result;
      const rows = states[0].spillovers;
      const sent = series.map((_, source) => rows.map((row) => row[source]).filter(Number.isFinite));
      // The diagonal's zero is always there.
      const values = sent.map((effects) => (effects.length > 1 ? sum(effects) : NaN));
      return values.some(Number.isFinite) ? { series, values } : warningAbout(/./, result);
    },
  ),
  tail: measureOf(
    "tail",
    {
      name: "Joint crashes",
      meaning: "Its mean joint-crash measure with the other banks, from 1 (never) to 2 (always)",
    },
    (result) =>
      result.bankAverages.some(Number.isFinite)
        ? { series: result.series, values: result.bankAverages }
        : warningAbout(/no measure/, result),
  ),
  granger: measureOf(
    "granger",
    { name: "Granger links", meaning: "How many banks' returns it helps to predict" },
    ({ series, network }) => ({ series, values: network.outDegree }),
  ),
  // Not its degree in the covariance graph, whose fixed threshold passes no pair in calm years and all in a crisis.
  covariance: measureOf(
    "granger",
    { name: "Covariance", meaning: "Its mean Ledoit–Wolf covariance with the other banks" },
    ({ series, ledoitWolf: { covariance } }) => ({
      series,
      values: covariance.map((row, bank) => mean(row.filter((_, other) => other !== bank))),
    }),
  ),
  covar: measureOf(
    "shortfall",
    { name: "ΔCoVaR", meaning: "How much worse the market's tail is on the bank's own bad days" },
    ({ series, deltaCoVaR }) => ({ series, values: deltaCoVaR }),
  ),
  mes: measureOf(
    "shortfall",
    { name: "MES", meaning: "What it loses on the market's worst days" },
    ({ series, mes }) => ({ series, values: mes }),
  ),
  srisk: measureOf("shortfall", { name: "SRISK", meaning: "The capital that it would lack after a crash" }, (result) =>
    result.srisk.some(Number.isFinite)
      ? { series: result.series, values: result.srisk, bySize: true }
      : warningAbout(/^SRISK/, result),
  ),
  similarity: measureOf(
    "shortfall",
    { name: "Tail similarity", meaning: "Its part in the score of how alike the banks are on their worst days" },
    (result) =>
      result.tailSimilarity
        ? { series: result.series, values: result.tailSimilarity.contributions, bySize: result.weights === "cap-share" }
        : warningAbout(/tail-similarity/, result),
  ),
} satisfies Record<string, Measure<ByBank>>;

export type MethodId = keyof typeof BANK_MEASURES;
export const METHOD_IDS = Object.keys(BANK_MEASURES) as MethodId[];
/** The VaR model is meant for a few groups. Bank by bank its regressors nearly coincide, and its ranking is noisy. */
export const DEFAULT_METHODS = METHOD_IDS.filter((id) => id !== "sdsvar");

export const QUESTIONS = ["vulnerable", "matters"] as const;
export type Question = (typeof QUESTIONS)[number];

/** What each method says of a bank's own exposure, where it says anything. */
const EXPOSURES: Partial<Record<MethodId, Measure<ByBank>>> = {
  spillover: measureOf(
    "connectedness",
    { name: "Net received", meaning: "Volatility received less volatility sent, in percentage points" },
    ({ series, net }) => ({ series, values: net.map((value) => -value) }),
  ),
  quantilogram: measureOf(
    "quantilogram",
    { name: "Tail risk received", meaning: "The bank's part in the tail network's score, as the receiver" },
    (result) =>
      result.density > 0
        ? { series: result.series, values: result.received, bySize: result.weighting === "cap-share" }
        : warningAbout(/^No pair/, result),
  ),
  granger: measureOf(
    "granger",
    { name: "Granger links in", meaning: "How many banks' returns help to predict its own" },
    ({ series, network }) => ({ series, values: network.inDegree }),
  ),
  covariance: measureOf(
    "granger",
    { name: "Volatility", meaning: "The standard deviation of its returns, by Ledoit and Wolf" },
    ({ series, ledoitWolf: { covariance } }) => ({
      series,
      values: covariance.map((row, bank) => Math.sqrt(row[bank])),
    }),
  ),
  mes: BANK_MEASURES.mes,
  srisk: BANK_MEASURES.srisk,
};

/** A method's measure for one of the two questions. MES and SRISK are about the bank's own losses alone. */
export function measureFor(question: Question, id: MethodId): Measure<ByBank> | undefined {
  if (question === "vulnerable") return EXPOSURES[id];
  return EXPOSURES[id] === BANK_MEASURES[id] ? undefined : BANK_MEASURES[id];
}
