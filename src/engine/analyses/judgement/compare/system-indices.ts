import { isoDates } from "../../../data/dates";
import type { Panel } from "../../../data/panel";
import { measureOf, warningAbout, type Measure, type Outcomes } from "./sources";

export interface Dated {
  dates: string[];
  values: ArrayLike<number>;
}

export interface SystemIndex extends Dated {
  id: string;
  name: string;
  /** Loaded by the user, not computed here. */
  outside: boolean;
  /** Why it has no dates. */
  problem?: string;
}

function defined(dates: string[], values: number[], explain: () => string): Dated | string {
  return values.some(Number.isFinite) ? { dates, values } : explain();
}

function comovementIndex(key: "ledoitWolf" | "pca" | "granger", name: string, meaning: string): Measure<Dated> {
  return measureOf("comovement", { name, meaning }, (result) =>
    defined(result.dates, Array.from(result[key]), () => warningAbout(/./, result)),
  );
}

function yardstickIndex(
  key: "deltaCoVaR" | "mes" | "srisk" | "tailSimilarity",
  wording: { name: string; meaning: string },
  cause: RegExp,
): Measure<Dated> {
  return measureOf("rollingShortfall", wording, (result) =>
    defined(result.dates, result.total[key], () => warningAbout(cause, result)),
  );
}

export const INDEX_MEASURES = {
  connectedness: measureOf("rolling", { name: "Connectedness", meaning: "Total volatility connectedness" }, (result) =>
    defined(result.dates, result.total, () => warningAbout(/^No result/, result)),
  ),
  quantilogram: measureOf(
    "quantilogramIndex",
    { name: "Tail-risk index", meaning: "The tail network's score" },
    (result) => defined(result.dates, result.index, () => warningAbout(/./, result)),
  ),
  covariance: comovementIndex("ledoitWolf", "Mean covariance", "The mean Ledoit–Wolf covariance of returns"),
  pca: comovementIndex("pca", "First component", "The share of variance in the first principal component"),
  granger: comovementIndex("granger", "Granger density", "The share of pairs with a Granger link"),
  regime: measureOf(
    "regimes",
    { name: "Stress regime", meaning: "The probability of the switching model's stressed regime" },
    ({ dates, stressProbability }) => ({ dates, values: stressProbability }),
  ),
  covar: yardstickIndex("deltaCoVaR", { name: "Mean ΔCoVaR", meaning: "The mean over the banks" }, /^No result/),
  mes: yardstickIndex("mes", { name: "Mean MES", meaning: "The mean over the banks" }, /^No result/),
  srisk: yardstickIndex("srisk", { name: "Total SRISK", meaning: "The sum over the banks" }, /^SRISK/),
  similarity: yardstickIndex(
    "tailSimilarity",
    { name: "Tail similarity", meaning: "How alike the banks are on their worst days" },
    /tail-similarity/,
  ),
  stress: measureOf(
    "stress",
    { name: "Stress composite", meaning: "Volatility, drawdown and dispersion together" },
    ({ dates, composite }) => ({ dates, values: composite }),
  ),
} satisfies Record<string, Measure<Dated>>;

/** Each keeps only its own dates, so a monthly series beside a daily one is not all gaps. */
function outsideIndices({ dates, names, columns }: Panel): SystemIndex[] {
  return names.map((name, at) => {
    const values = columns[at].filter(Number.isFinite);
    const own = isoDates(dates.filter((_, row) => Number.isFinite(columns[at][row])));
    return {
      id: `outside:${name}`,
      name,
      outside: true,
      dates: own,
      values,
      problem: values.length > 0 ? undefined : "It has no values.",
    };
  });
}

export function gatherIndices(outcomes: Outcomes, overlays: Panel | undefined): SystemIndex[] {
  const own = Object.entries<Measure<Dated>>(INDEX_MEASURES).map(([id, { name, read }]): SystemIndex => {
    const reading = read(outcomes);
    return {
      id,
      name,
      outside: false,
      ...(typeof reading === "string" ? { dates: [], values: [], problem: reading } : reading),
    };
  });
  return overlays ? [...own, ...outsideIndices(overlays)] : own;
}
