import { normalQuantile, normalTwoSided, studentTwoSided } from "../../../numerics/distributions";
import { rejectionThreshold } from "../../../numerics/multiple-testing";
import { PairRegressions, type Columns } from "./pair-regressions";
import type { LinkRule } from "./settings";

type Size = Pick<PairRegressions, "rows" | "degrees">;

/** The normal test divides the residual sum of squares by the rows, where the t test uses the degrees of freedom. */
export function pValueOf(squaredT: number, { rows, degrees }: Size, test: LinkRule["test"]): number {
  if (test === "normal") return normalTwoSided(Math.sqrt((squaredT * rows) / degrees));
  return studentTwoSided(Math.sqrt(squaredT), degrees);
}

const studentCuts = new Map<string, number>();

/** The squared t statistic whose p-value is `level`. Comparing with it spares millions of tail probabilities. */
function criticalSquare(level: number, { rows, degrees }: Size, test: LinkRule["test"]): number {
  if (test === "normal") return (normalQuantile(level / 2) ** 2 * degrees) / rows;
  const key = `${level} ${degrees}`;
  const known = studentCuts.get(key);
  if (known !== undefined) return known;
  let [low, high] = [0.1, 1e20];
  for (let halving = 0; halving < 60; halving++) {
    const middle = Math.sqrt(low * high);
    if (studentTwoSided(middle, degrees) > level) low = middle;
    else high = middle;
  }
  studentCuts.set(key, high ** 2);
  return high ** 2;
}

/** Where there is no true link, the false discovery rule rejects about as rarely as Bonferroni's. */
function levelPerPair({ tested }: PairRegressions, { level, correction }: LinkRule): number {
  return correction === "none" ? level : level / tested;
}

/** Regressions that serve only to count links. No rule links a pair below the normal test's critical value. */
export function linkCounter(banks: Columns, controls: Columns, { test, level }: LinkRule): PairRegressions {
  return new PairRegressions(banks, controls, test, normalQuantile(level / 2) ** 2);
}

export function countLinks(fit: PairRegressions, rule: LinkRule): number {
  const { squaredT } = fit;
  const { level, correction, test } = rule;
  const cut = criticalSquare(correction === "fdr" ? level : levelPerPair(fit, rule), fit, test);
  if (correction === "fdr") {
    // A pair that fails at the plain level is rejected at no rank, so its exact p-value is not needed.
    const pValues = squaredT.map((square) => (square < cut ? 1 : pValueOf(square, fit, test)));
    const threshold = rejectionThreshold(pValues, level, correction);
    return pValues.filter((pValue) => pValue <= threshold).length;
  }
  let links = 0;
  for (let pair = 0; pair < squaredT.length; pair++) if (squaredT[pair] >= cut) links++;
  return links;
}

/** The share of pairs that unrelated banks would link: the level, about that under the robust test, and more under the normal one. */
export function chanceOfLink(fit: PairRegressions, rule: LinkRule): number {
  const level = levelPerPair(fit, rule);
  return rule.test === "normal" ? pValueOf(criticalSquare(level, fit, "normal"), fit, "t") : level;
}

/** The share of ordered pairs that are linked, or NaN if none can be tested. */
export function densityOf(banks: Columns, controls: Columns, rule: LinkRule): number {
  const count = banks.names.length;
  const fit = linkCounter(banks, controls, rule);
  return fit.fit(0, banks.columns[0].length) ? NaN : countLinks(fit, rule) / (count * (count - 1));
}
