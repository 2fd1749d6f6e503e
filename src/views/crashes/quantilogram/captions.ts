import { numberFormat, plainPercent, shareAsPercent, UNDEFINED, type Format } from "../../../charts/format";
import type { quantilogram, PairSettings, Weighting } from "../../../engine/analyses/crashes";
import { counted } from "../../../engine/words";
import { captionOf, periodCaption } from "../../../shell/wording";
import type { ResultOf } from "../../../study/use-analysis";

export type TailResult = ResultOf<typeof quantilogram>;

export const RHO_LABEL = "Cross-quantilogram one day ahead";

export const densityText: Format = (share) => (share > 0 && share < 0.001 ? "under 0.1%" : shareAsPercent(1)(share));

export function rangeText(low: number, high: number, format = densityText): string {
  return [...new Set([low, high].map(format))].join(" to ");
}

/** Corrected levels lie far below 0.001, so small p-values keep their size. */
export const smallP: Format = (p) => {
  if (Number.isNaN(p)) return UNDEFINED;
  return p < 1e-12 ? "< 1e-12" : numberFormat(p < 1e-4 ? ".1e" : ".2~r")(p);
};

export const pIs = (p: number): string => (p < 1e-12 ? `p ${smallP(p)}` : `p = ${smallP(p)}`);

export const CORRECTIONS = {
  fdr: "false-discovery correction",
  bonferroni: "Bonferroni correction",
  none: "no correction",
};

export function tailCaption({ quantile, lags }: PairSettings): string {
  return captionOf(`${plainPercent(quantile)} quantile`, counted(lags, "lag"));
}

export function testCaption({ test, level, correction, replications }: PairSettings): string {
  if (test === "none") return "no test";
  const name = test === "bootstrap" ? `bootstrap test (${counted(replications, "replication")})` : "chi-square test";
  return `${name} at ${plainPercent(level)}, ${CORRECTIONS[correction]}`;
}

export function weightsCaption({ weighting, baseYear }: { weighting: Weighting; baseYear?: number }): string {
  if (weighting === "cap-index") return `weighted by market value relative to ${baseYear}`;
  return weighting === "equal" ? "equal weights" : "weighted by share of market value";
}

export function networkCaption(result: TailResult): string {
  return captionOf(periodCaption(result), tailCaption(result.settings), testCaption(result.settings));
}

export function provisionalWarnings({ awaitingBootstrap }: { awaitingBootstrap?: number }): string[] {
  return awaitingBootstrap
    ? ["Provisional: links rest on the chi-square test until the bootstrap has reached them."]
    : [];
}

/** Warnings on a graph's shape, which the figures that draw it explain in their own words. */
export function isAboutLinks(warning: string): boolean {
  return /^(No pair passes|The network has no links|Assortativity|Eigenvector)/.test(warning);
}

export function isAboutFewTailDays(warning: string): boolean {
  return /has only \d+ tail /.test(warning);
}
