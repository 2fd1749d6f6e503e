import { InputError } from "../../errors";
import { clockOf, type Reply } from "./reply";
import { isObject, tidied, type Json } from "./vendor-words";

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const objectOf = (value: unknown): Json => (isObject(value) ? value : {});
const textOf = (value: unknown): string | undefined => (typeof value === "string" ? tidied(value) : undefined);

/** A day's stamp is its opening bell, which in Sydney rings on the previous day in UTC. */
function exchangeClock({ exchangeTimezoneName, gmtoffset }: Json): (seconds: number) => string {
  try {
    return clockOf(String(exchangeTimezoneName));
  } catch {
    if (typeof gmtoffset !== "number")
      throw new InputError(
        "The reply does not give its exchange's time zone, so its dates are unknown. Fetch it again.",
      );
    const utc = clockOf("UTC");
    return (seconds) => utc(seconds + gmtoffset);
  }
}

/** Undefined unless the JSON is a chart with a result. */
export function yahooReply(json: Json): Reply | undefined {
  const [result] = listOf(objectOf(json.chart).result);
  if (!isObject(result)) return undefined;
  const [meta, indicators] = [objectOf(result.meta), objectOf(result.indicators)];
  const { open, high, low, close, volume } = objectOf(listOf(indicators.quote)[0]);
  const { adjclose } = objectOf(listOf(indicators.adjclose)[0]);
  const fields = Object.entries({ open, high, low, close, adjclose, volume }).filter(([, values]) => values);
  const stamps = listOf(result.timestamp);
  if (!stamps.every(Number.isFinite) || fields.some(([, values]) => listOf(values).length !== stamps.length))
    throw new InputError("The reply's prices do not match its dates. Fetch it again.");
  const clock = exchangeClock(meta);
  const isIntraday = /^\d+[mh]$/.test(String(meta.dataGranularity));
  // The latest day may come twice, the second time with the latest trade.
  const byDate = new Map<string, Json>();
  stamps.forEach((stamp, row) => {
    const date = clock(Number(stamp)).slice(0, isIntraday ? undefined : 10);
    const values = fields.map(([field, column]) => [field, listOf(column)[row] ?? byDate.get(date)?.[field]]);
    byDate.set(date, { symbol: meta.symbol, date, ...Object.fromEntries(values) });
  });
  return {
    records: [...byDate.values()],
    notes: [],
    name: textOf(meta.longName) ?? textOf(meta.shortName),
    currency: textOf(meta.currency),
  };
}
