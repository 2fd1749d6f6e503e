import { indices } from "../../../numerics/statistics";
import { tailEdge } from "./tails";

/** Series with no missing value, each with its own quantile, and the ascending lags to look at. */
export interface Design {
  columns: Float64Array[];
  quantiles: number[];
  lags: number[];
}

/** Matrices are flat here: `[receiver][source]` is at receiver × count + source. */
export interface Estimate {
  /** One matrix for each lag. */
  rho: Float64Array[];
  q: Float64Array;
  /** Each series' highest value in its tail, and its number of days there. */
  edges: number[];
  hits: number[];
}

export function designOf(columns: Float64Array[], settings: { quantile: number; lags: number }): Design {
  const lags = indices(settings.lags).map((lag) => lag + 1);
  return { columns, quantiles: columns.map(() => settings.quantile), lags };
}

/** A lag's weight in the Ljung–Box statistic Q. */
export function lagFactor(days: number, lag: number): number {
  return (days * (days + 2)) / (days - lag);
}

/** Day t's hits are `series` from `starts[t]` up to `starts[t + 1]`. */
interface HitsByDay {
  series: Int32Array;
  starts: Int32Array;
}

function listHits(columns: Float64Array[], edges: number[]): HitsByDay {
  const days = columns[0].length;
  const series: number[] = [];
  const starts = new Int32Array(days + 1);
  for (let day = 0; day < days; day++) {
    for (let index = 0; index < columns.length; index++) if (columns[index][day] <= edges[index]) series.push(index);
    starts[day + 1] = series.length;
  }
  return { series: Int32Array.from(series), starts };
}

function countHits({ series, starts }: HitsByDay, count: number, firstDay: number, endDay: number): Int32Array {
  const hits = new Int32Array(count);
  for (let at = starts[firstDay]; at < starts[endDay]; at++) hits[series[at]]++;
  return hits;
}

/** Hits are rare, so counting the pairs of them is far less work than summing products over all days. */
function countJointHits({ series, starts }: HitsByDay, count: number, lag: number): Float64Array {
  const joint = new Float64Array(count * count);
  for (let day = lag; day < starts.length - 1; day++) {
    const first = starts[day - lag];
    const end = starts[day - lag + 1];
    for (let receiver = starts[day]; first < end && receiver < starts[day + 1]; receiver++) {
      const row = series[receiver] * count;
      for (let source = first; source < end; source++) joint[row + series[source]]++;
    }
  }
  return joint;
}

function correlateHits(byDay: HitsByDay, quantiles: Float64Array, lag: number): Float64Array {
  const count = quantiles.length;
  const days = byDay.starts.length - 1;
  const rows = days - lag;
  const inverseNorms = (hits: Int32Array): Float64Array =>
    quantiles.map((quantile, index) => 1 / Math.sqrt(hits[index] * (1 - 2 * quantile) + rows * quantile * quantile));
  const received = countHits(byDay, count, lag, days);
  const sent = countHits(byDay, count, 0, rows);
  const receiverScales = inverseNorms(received);
  const sourceScales = inverseNorms(sent);
  const rho = countJointHits(byDay, count, lag);
  for (let receiver = 0, cell = 0; receiver < count; receiver++) {
    const excess = received[receiver] - rows * quantiles[receiver];
    for (let source = 0; source < count; source++, cell++) {
      const byChance = quantiles[source] * excess + quantiles[receiver] * sent[source];
      rho[cell] = (rho[cell] - byChance) * receiverScales[receiver] * sourceScales[source];
    }
  }
  return rho;
}

function addSquares(totals: Float64Array, factor: number, values: Float64Array): void {
  for (let cell = 0; cell < totals.length; cell++) totals[cell] += factor * values[cell] * values[cell];
}

/** Han, Linton, Oka and Whang's (2016) cross-quantilogram of every ordered pair, and its Ljung–Box statistic. */
export function crossQuantilograms({ columns, quantiles, lags }: Design): Estimate {
  const days = columns[0].length;
  const edges = columns.map((column, index) => tailEdge(column, quantiles[index]));
  const byDay = listHits(columns, edges);
  const rho = lags.map((lag) => correlateHits(byDay, Float64Array.from(quantiles), lag));
  const q = new Float64Array(columns.length ** 2);
  lags.forEach((lag, at) => addSquares(q, lagFactor(days, lag), rho[at]));
  return { rho, q, edges, hits: Array.from(countHits(byDay, columns.length, 0, days)) };
}

export function squareRows(cells: ArrayLike<number>): number[][] {
  const count = Math.round(Math.sqrt(cells.length));
  return indices(count).map((row) => indices(count).map((column) => cells[row * count + column]));
}
