import { quantile } from "../../numerics/statistics";

/** How a column's values go from one row to the next. */
export type Behaviour = "price" | "restless" | "signed" | "flat" | "unknown";

const ROWS = { least: 8, most: 300 };
/** In logs. A volume's usual step is several times this, and a price's is a tenth of it. */
const RESTLESS = 0.12;

/** The first rows that have a value other than zero. */
function firstValues(column: ArrayLike<number>): number[] {
  const values: number[] = [];
  for (let row = 0; row < column.length && values.length < ROWS.most; row++) if (column[row]) values.push(column[row]);
  return values;
}

const stepsOf = (values: number[], lag: number): number[] =>
  values.slice(lag).map((value, at) => Math.abs(Math.log(value / values[at])));

/** The median step, in logs. */
export function usualStep(column: ArrayLike<number>): number {
  const positive = firstValues(column).filter((value) => value > 0);
  return quantile(stepsOf(positive, 1), 0.5);
}

export function behaviourOf(column: ArrayLike<number>): Behaviour {
  const values = firstValues(column);
  if (values.length < ROWS.least) return "unknown";
  const positive = values.filter((value) => value > 0);
  if (positive.length < 0.8 * values.length) return "signed";
  const steps = stepsOf(positive, 1);
  if (steps.filter((step) => step > 0).length < 0.1 * steps.length) return "flat";
  const usual = quantile(steps, 0.5);
  // A price wanders, so four steps take it twice as far as one. A volume keeps coming back.
  const comesBack = quantile(stepsOf(positive, 4), 0.5) < 1.7 * usual;
  return usual > 2.5 * RESTLESS || (usual > RESTLESS && comesBack) ? "restless" : "price";
}

const COMPARED_STEPS = 40;

/**
 * How far two columns' steps are apart, as a share of their size. A price and its own cap or P/E give about 0,
 * two banks about 1. Infinite if it cannot be told, or once it is plainly above `limit`.
 */
export function stepsApart(one: ArrayLike<number>, other: ArrayLike<number>, limit: number): number {
  const shares: number[] = [];
  let far = 0;
  for (let row = one.length - 1; row > 0 && shares.length < COMPARED_STEPS; row--) {
    const [own, its] = [Math.log(one[row] / one[row - 1]), Math.log(other[row] / other[row - 1])];
    const share = Math.abs(own - its) / Math.max(Math.abs(own), Math.abs(its));
    if (!Number.isFinite(share)) continue;
    shares.push(share);
    if (share > limit && ++far > 5 + shares.length / 2) return Infinity;
  }
  return shares.length < ROWS.least ? Infinity : quantile(shares, 0.5);
}
