import type { MarketData, RangePanel, ValueKind } from "../data/dataset";
import { columnOf, onDates, presentValues, selectSeries, sliceRows, type Panel } from "../data/panel";
import { InputError } from "../errors";
import { dot } from "../numerics/statistics";
import { listInWords } from "../words";
import { gatherRows, lastOf, startOfSpan } from "./frequency";
import type { Frequency, Transform } from "./settings";

type RangeTransform = "parkinson" | "garman-klass";

export function isRangeTransform(transform: Transform): transform is RangeTransform {
  return transform === "parkinson" || transform === "garman-klass";
}

const logOfPositive = (value: number): number => (value > 0 && value < Infinity ? Math.log(value) : NaN);

function mapValues(panel: Panel, change: (value: number) => number): Panel {
  return { ...panel, columns: panel.columns.map((column) => column.map(change)) };
}

function twoDayMeans(panel: Panel): Panel {
  const columns = panel.columns.map((column) => column.subarray(1).map((today, row) => (today + column[row]) / 2));
  return { ...sliceRows(panel, 1), columns };
}

/** One plain loop, because nearly every run starts here and a callback would cost more than the logarithm. */
function priceReturns(panel: Panel, absolute: boolean): Panel {
  const columns = panel.columns.map((prices) => {
    const returns = new Float64Array(Math.max(0, prices.length - 1));
    for (let row = 0; row < returns.length; row++) {
      const change = Math.log(prices[row + 1] / prices[row]);
      returns[row] = absolute ? Math.abs(change) : change;
    }
    return returns;
  });
  return { ...sliceRows(panel, 1), columns };
}

/** Ready-made series are left as they are. */
export function logReturns(panel: Panel, values: ValueKind): Panel {
  if (values === "prices") return priceReturns(panel, false);
  return values === "returns" ? mapValues(panel, Math.log1p) : panel;
}

/** A week's or month's open, high, low or close, from its days'. */
function rangeOn(dates: Int32Array, days: Panel, field: RangePanel, frequency: Frequency): Panel {
  const spanOf = (day: number): number => startOfSpan(day, frequency);
  const spans = gatherRows(days, frequency, (values) => {
    const known = presentValues(values);
    return { open: known[0], high: Math.max(...known), low: Math.min(...known), close: lastOf(known) }[field];
  });
  return onDates({ ...spans, dates: spans.dates.map(spanOf) }, dates.map(spanOf));
}

/** RiskMetrics' decay. */
export const VOLATILITY_DECAY = 0.94;
/** The first returns have no past, so they share their own mean square. */
const WARM_UP = 20;
/** After a run of unchanged prices, the variance is kept from falling below this share of its mean so far. */
const LEAST_VARIANCE = 0.01;

/** Each return over the volatility that was known the day before. A missing return leaves that as it was. */
export function standardisedReturns(returns: Float64Array): Float64Array {
  const first = presentValues(returns).subarray(0, WARM_UP);
  let variance = dot(first, first) / first.length;
  let squares = variance;
  const standardised = returns.slice();
  for (let row = 0, count = 1; row < returns.length; row++) {
    const value = returns[row];
    if (Number.isNaN(value)) continue;
    const known = Math.max(variance, (LEAST_VARIANCE * squares) / count++);
    variance = VOLATILITY_DECAY * variance + (1 - VOLATILITY_DECAY) * value * value;
    squares += value * value;
    standardised[row] = known > 0 ? value / Math.sqrt(known) : Math.sign(value);
  }
  return standardised;
}

/** The log of each day's range variance. A day with no range has none. */
function logRangeVariances(panel: Panel, data: MarketData, transform: RangeTransform, frequency: Frequency): Panel {
  const part = (field: RangePanel): Float64Array[] => {
    const source = data[field];
    const lacking = panel.names.filter((name) => !columnOf(source, name));
    if (!source || lacking.length > 0) {
      throw new InputError(
        `The ${transform} transform needs each day's ${field} price, which the data lacks for ${listInWords(lacking)}. ` +
          "Load files with open, high and low prices, or choose another transform (--transform).",
        lacking.length < panel.names.length ? lacking : [],
      );
    }
    const aligned = rangeOn(panel.dates, selectSeries(source, panel.names), field, frequency);
    return panel.names.map((name) => aligned.columns[aligned.names.indexOf(name)]);
  };
  const [high, low] = [part("high"), part("low")];
  const [open, close] = transform === "garman-klass" ? [part("open"), part("close")] : [];
  const columns = panel.columns.map((column, series) =>
    column.map((value, row) => {
      if (Number.isNaN(value)) return NaN;
      const range = logOfPositive(high[series][row] / low[series][row]) ** 2;
      if (!open || !close) return logOfPositive(range / (4 * Math.LN2));
      return logOfPositive(range / 2 - (2 * Math.LN2 - 1) * logOfPositive(close[series][row] / open[series][row]) ** 2);
    }),
  );
  return { ...panel, columns };
}

/** Turns an aligned panel into what is analysed. */
export function applyTransform(
  panel: Panel,
  data: MarketData,
  transform: Transform,
  frequency: Frequency = "daily",
): Panel {
  if (isRangeTransform(transform)) return logRangeVariances(panel, data, transform, frequency);
  if (transform === "log" && data.values !== "series") {
    throw new InputError(
      `The log transform is for ready-made series, and these values are read as ${data.values}. ` +
        "Choose another transform, or say that the file holds series (--values series).",
    );
  }
  if (transform === "abs-return" && data.values === "prices") return priceReturns(panel, true);
  const returns = logReturns(panel, data.values);
  if (transform === "abs-return") return mapValues(returns, Math.abs);
  if (transform === "two-day-return") return twoDayMeans(returns);
  if (transform === "standardised-return") return { ...returns, columns: returns.columns.map(standardisedReturns) };
  return transform === "log" ? mapValues(returns, logOfPositive) : returns;
}
