import { clockOf, VendorRefusal, type Reply } from "./reply";
import { isObject, messageIn, type Json } from "./vendor-words";
import { yahooReply } from "./yahoo";

const DATE_KEY = /^(date|datetime|timestamp)$/i;
const SECONDS_PER_DAY = 86_400;

const objectsIn = (list: unknown): Json[] => (Array.isArray(list) ? list.filter(isObject) : []);

/** A list with an object a date: EODHD, FMP and Tiingo, and the heart of most others. */
function listReply(list: unknown, symbol?: unknown): Reply | undefined {
  const notes = new Set<string>();
  const records = objectsIn(list).flatMap(({ warning, ...record }) => {
    const remark = messageIn({ warning });
    if (remark) notes.add(`The source says: "${remark}"`);
    const key = Object.keys(record).find((name) => DATE_KEY.test(name));
    if (key === undefined) return [];
    const { [key]: date, ...values } = record;
    // Tiingo writes a day as its midnight.
    return { symbol, date: typeof date === "string" ? date.replace(/T00:00:00(\.0+)?Z?$/, "") : date, ...values };
  });
  return records.length > 0 ? { records, notes: [...notes] } : undefined;
}

function alphaVantageReply(json: Json): Reply | undefined {
  const series = Object.entries(json).find(([key]) => /time series/i.test(key))?.[1];
  if (!isObject(series)) return undefined;
  const unnumbered = (part: unknown): Json =>
    Object.fromEntries(Object.entries(part ?? {}).map(([key, value]) => [key.replace(/^\d+\w?\. /, ""), value]));
  return listReply(
    Object.entries(series).map(([date, bar]) => ({ date, ...unnumbered(bar) })),
    unnumbered(json["Meta Data"]).Symbol,
  );
}

function twelveDataReply({ meta, values }: Json): Reply | undefined {
  return isObject(meta) ? listReply(values, meta.symbol) : undefined;
}

/** An answer a symbol, any of which may be an error. */
function twelveDataBatch(json: Json): Reply | undefined {
  const answers = Object.entries(json).map(([symbol, part]) => ({
    symbol,
    part,
    reply: isObject(part) ? twelveDataReply(part) : undefined,
  }));
  const records = answers.flatMap(({ reply }) => reply?.records ?? []);
  const notes = answers.flatMap(({ symbol, part, reply }) =>
    reply ? [] : `${symbol} is left out. The source says: "${messageIn(part) ?? "no data"}"`,
  );
  return records.length > 0 ? { records, notes } : undefined;
}

/** It does not name its series, so the values get no heading, and take the file's name. */
function fredReply({ observations }: Json): Reply | undefined {
  return listReply(objectsIn(observations).map(({ date, value }) => ({ date, "": value === "." ? null : value })));
}

/** A day's bar starts at midnight in New York; for currencies, at midnight in UTC. */
function polygonReply({ ticker, results }: Json): Reply | undefined {
  const bars = objectsIn(results).filter(({ t, c }) => Number.isFinite(t) && c !== undefined);
  if (bars.length === 0) return undefined;
  const isUtc = bars.every(({ t }) => (Number(t) / 1000) % SECONDS_PER_DAY === 0);
  const clock = clockOf(isUtc ? "UTC" : "America/New_York");
  const times = bars.map(({ t }) => clock(Number(t) / 1000));
  const isDaily = new Set(times.map((time) => time.slice(0, 10))).size === times.length;
  const records = bars.map(({ o: open, h: high, l: low, c: close, v: volume }, at) => {
    return { date: isDaily ? times[at].slice(0, 10) : times[at], open, high, low, close, volume };
  });
  return listReply(records, ticker);
}

const fmpReply = ({ symbol, historical }: Json): Reply | undefined => listReply(historical, symbol);

const FORMS = [yahooReply, alphaVantageReply, twelveDataReply, fredReply, polygonReply, fmpReply, twelveDataBatch];

/** Undefined for JSON of no known form. Throws the source's own words if that is all that it sent. */
export function jsonReply(json: unknown): Reply | undefined {
  const reply = isObject(json)
    ? FORMS.reduce<Reply | undefined>((found, form) => found ?? form(json), undefined)
    : listReply(json);
  const words = reply ? undefined : messageIn(json);
  if (words) throw new VendorRefusal(words);
  return reply;
}
