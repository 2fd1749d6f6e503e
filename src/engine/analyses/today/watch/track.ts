import type { ValueKind } from "../../../data/dataset";
import { STEPS_PER_YEAR } from "../../../data/step";
import { gatherRows, lastOf } from "../../../sample/frequency";
import type { Frequency } from "../../../sample/settings";
import type { Spans } from "../spans";

/** One series' prices on its own dates. */
export interface Prices {
  days: Int32Array;
  prices: Float64Array;
}

/** With what was known on each of those dates. */
export interface Track extends Prices {
  drawdown: Float64Array;
  volatility: Float64Array;
}

export const MEASURES = ["return1", "return5", "return20", "drawdown", "volatility"] as const;
export type Measure = (typeof MEASURES)[number];

/** The last of each week or month. */
export function thinned({ days, prices }: Prices, frequency: Frequency): Prices {
  const { dates, columns } = gatherRows({ dates: days, names: [""], columns: [prices] }, frequency, lastOf);
  return { days: dates, prices: columns[0] };
}

/** Returns are compounded from a price of 1 on the eve of the first. */
export function ownPrices(column: Float64Array, dates: Int32Array, values: ValueKind, frequency: Frequency): Prices {
  const [days, prices] = [new Int32Array(column.length + 1), new Float64Array(column.length + 1)];
  let count = 0;
  for (let row = 0; row < column.length; row++) {
    const value = column[row];
    if (Number.isNaN(value)) continue;
    if (values !== "prices" && count === 0) [days[0], prices[count++]] = [dates[row] - 1, 1];
    prices[count] =
      values === "prices" ? value : prices[count - 1] * (values === "returns" ? 1 + value : Math.exp(value));
    days[count++] = dates[row];
  }
  return thinned({ days: days.subarray(0, count), prices: prices.subarray(0, count) }, frequency);
}

function drawdowns(prices: Float64Array, span: number): Float64Array {
  const falls = new Float64Array(prices.length);
  // The rows that may yet be a span's highest, in falling order of price.
  const highs = new Int32Array(prices.length);
  for (let row = 0, first = 0, end = 0; row < prices.length; row++) {
    while (end > first && prices[highs[end - 1]] <= prices[row]) end--;
    highs[end++] = row;
    if (highs[first] <= row - span) first++;
    falls[row] = prices[row] / prices[highs[first]] - 1;
  }
  return falls;
}

function volatilities(prices: Float64Array, { decay, step }: Spans): Float64Array {
  const yearly = new Float64Array(prices.length).fill(NaN);
  const rowsPerYear = STEPS_PER_YEAR[step];
  for (let row = 1, variance = 0; row < prices.length; row++) {
    const change = Math.log(prices[row] / prices[row - 1]);
    variance = row === 1 ? change * change : decay * variance + (1 - decay) * change * change;
    yearly[row] = Math.sqrt(rowsPerYear * variance);
  }
  return yearly;
}

export function trackOf(own: Prices, spans: Spans): Track {
  return { ...own, drawdown: drawdowns(own.prices, spans.year), volatility: volatilities(own.prices, spans) };
}

/** A measure by row; NaN before there are rows enough. */
export function reader(track: Track, measure: Measure, spans: Spans): (row: number) => number {
  if (measure === "drawdown" || measure === "volatility") return (row) => track[measure][row] ?? NaN;
  const back = { return1: 1, return5: spans.week, return20: spans.month }[measure];
  return (row) => (row < back ? NaN : track.prices[row] / track.prices[row - back] - 1);
}
