import type { Dataset } from "../data/dataset";
import { presentValues, selectSeries, type Panel } from "../data/panel";
import { InputError } from "../errors";
import { centred, dot, mean } from "../numerics/statistics";
import { resolveRoles } from "./roles";
import { resolveTransform, type Sample } from "./sample";
import type { Transform } from "./settings";
import { applyTransform } from "./transforms";

const SIGNED: Transform[] = ["return", "two-day-return", "none"];

export function keepsSigns(transform: Transform): boolean {
  return SIGNED.includes(transform) || transform === "standardised-return";
}

function unsignedError(transform: Transform, remedy = ""): InputError {
  return new InputError(
    `This analysis measures losses, which the ${transform} transform does not keep. ` +
      `Choose return or two-day-return (--transform). ${remedy}`.trimEnd(),
  );
}

/** The transform of an analysis of losses, which must be able to tell a fall from a rise. */
export function signedTransform(dataset: Dataset, chosen: Transform | undefined): Transform {
  const transform = resolveTransform(dataset, chosen, "return");
  if (SIGNED.includes(transform)) return transform;
  throw unsignedError(transform);
}

/** Applies such a transform to what are log returns already. */
export function transformReturns(returns: Panel, transform: Transform): Panel {
  return applyTransform(returns, { panel: returns, values: "log-returns" }, transform);
}

/** Even a share that soars falls on more of its days than this. */
const LEAST_RARER_SIGN = 0.2;
/** From 2, since returns that overlap or close at other hours echo at lag 1. */
const MEMORY_LAGS = [2, 3, 4, 5, 6];
/** The mean autocorrelation at those lags is near 0 in returns, and 0.2 to 0.7 in log variances. */
const MOST_MEMORY = 0.12;

function keepsSign(values: Float64Array): boolean {
  const falls = values.filter((value) => value < 0).length;
  return Math.min(falls, values.length - falls) < LEAST_RARER_SIGN * values.length;
}

function remembers(values: Float64Array): boolean {
  const deviations = centred(values);
  const echoes = MEMORY_LAGS.map((lag) => dot(deviations.subarray(lag), deviations.subarray(0, -lag)));
  return mean(echoes) / dot(deviations, deviations) > Math.max(MOST_MEMORY, 2.5 / Math.sqrt(values.length));
}

/** What shows that most of these ready-made series are not returns, if anything does. */
export function whyNotReturns(dataset: Dataset, banks = resolveRoles(dataset, {}).banks): string | undefined {
  if (dataset.values !== "series") return undefined;
  const moves = selectSeries(dataset.panel, banks)
    .columns.map((column) => presentValues(column).filter((value) => value !== 0))
    .filter((values) => values.length > 0);
  const oneSided = moves.filter(keepsSign).length;
  const persistent = moves.filter((values) => !keepsSign(values) && remembers(values)).length;
  if (moves.length === 0 || 2 * (oneSided + persistent) < moves.length) return undefined;
  return oneSided >= persistent ? "seldom or never change sign" : "stay high or low for long spells";
}

/**
 * Refuses what cannot be read as gains and losses: ready-made series such as variances and their logarithms, and,
 * given the sample, a transform that drops the sign.
 * @param remedy A further sentence, for an analysis that has another way out.
 */
export function requireReturns(dataset: Dataset, sample?: Pick<Sample, "roles" | "transform">, remedy = ""): void {
  const fault = whyNotReturns(dataset, sample?.roles.banks);
  if (fault) {
    throw new InputError(
      `This analysis needs gains and losses, but these series ${fault}, so they are not returns. ` +
        `Load prices or returns, or say that these are prices (--values). ${remedy}`.trimEnd(),
    );
  }
  if (sample && !keepsSigns(sample.transform)) throw unsignedError(sample.transform, remedy);
}
