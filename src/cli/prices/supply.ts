import type { BankTable } from "../../engine/data/bank-table";
import type { MarketData } from "../../engine/data/dataset";
import { dayFromIso, isoFromDay } from "../../engine/data/dates";
import type { Panel } from "../../engine/data/panel";
import { InputError } from "../../engine/errors";
import type { Reply } from "../../engine/import/replies/reply";
import { joinObservations } from "../../engine/import/values/join";
import { listInWords } from "../../engine/words";
import { PRICE_SOURCES } from "../../study/study";
import { EARLIEST, type Delivery, type Order, type Shortfall } from "../../study/tickers/order";
import { askSource, type Line } from "./ask";
import { converted, OLDEST_RATE_DAYS, wholeCurrency } from "./currency";
import { exchangeOf, isIndex, usualCurrency } from "./exchanges";
import { BAR_PARTS, seriesOf, type FetchedSeries } from "./series";
import { ecbKey } from "./sources";

interface Haul {
  series: FetchedSeries[];
  shortfalls: Shortfall[];
  /** Each with the ticker that it concerns. */
  remarks: [ticker: string, remark: string][];
}

/** One key can give several series. An exchange rate against the euro is named by its currency. */
function ecbSeries(ticker: string, { records }: Reply, firstDay: number): FetchedSeries[] {
  const symbols = [...new Set(records.map(({ symbol }) => String(symbol)))];
  const nameOf = (symbol: string): string =>
    /^(?:EXR\.)?D\.([A-Z]{3})(?:\.EUR\.SP00\.A)?$/.exec(symbol)?.[1] ??
    (symbols.length > 1 ? symbol : ecbKey(ticker) === ecbKey("CISS") ? "CISS" : ticker);
  return symbols.flatMap((symbol) => {
    const own = records.filter((record) => record.symbol === symbol);
    return seriesOf(nameOf(symbol), own, firstDay) ?? [];
  });
}

function shareSeries(ticker: string, { records, name, currency }: Reply, firstDay: number): FetchedSeries[] {
  const series = seriesOf(ticker, records, firstDay);
  return series ? [{ ...series, name, currency: currency ?? usualCurrency(ticker) }] : [];
}

async function haulOf({ source, tickers, from, since }: Order, line: Line): Promise<Haul> {
  const starts = new Map(since);
  const wanted = [...new Set(tickers)].map((ticker) => ({ ticker, from: starts.get(ticker) ?? from ?? EARLIEST }));
  const haul: Haul = { series: [], shortfalls: [], remarks: [] };
  for (const [at, answer] of (await askSource(source, wanted, line)).entries()) {
    const { ticker, from: first } = wanted[at];
    if ("failure" in answer) {
      haul.shortfalls.push({ ticker, reason: answer.failure, lasting: answer.kind === "item" });
      continue;
    }
    try {
      const firstDay = from || starts.has(ticker) ? dayFromIso(first) : -Infinity;
      const found = (source === "ecb" ? ecbSeries : shareSeries)(ticker, answer.value, firstDay);
      if (found.length === 0) throw new InputError(`${PRICE_SOURCES[source]} has no values for it from ${first} on.`);
      haul.series.push(...found.filter((one) => !haul.series.some((other) => other.ticker === one.ticker)));
      haul.remarks.push(...answer.value.notes.map((note): [string, string] => [ticker, note]));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      haul.shortfalls.push({ ticker, reason: error.message, lasting: true });
    }
  }
  return haul;
}

async function inCurrency(haul: Haul, target: string, line: Line): Promise<Haul> {
  const own = haul.series.flatMap(({ currency }) => (currency ? wholeCurrency(currency) : []));
  const foreign = own.filter((currency) => currency !== target && /^[A-Z]{3}$/.test(currency));
  const needed = [...new Set(foreign.length > 0 ? [...foreign, target] : [])].filter((currency) => currency !== "EUR");
  const from = isoFromDay(Math.min(...haul.series.map(({ days }) => days[0])) - OLDEST_RATE_DAYS);
  const tickers = needed.length > 0 ? [`EXR/D.${needed.sort().join("+")}.EUR.SP00.A`] : [];
  const quoted = await haulOf({ source: "ecb", tickers, from }, line);
  const rates = new Map(quoted.series.map((series) => [series.ticker, series]));
  const [trouble] = quoted.shortfalls as (Shortfall | undefined)[];
  const result: Haul = { series: [], shortfalls: [...haul.shortfalls], remarks: [...haul.remarks] };
  for (const series of haul.series) {
    const outcome = converted(series, target, rates);
    if ("reason" in outcome) {
      const reason = `${outcome.reason} ${trouble?.reason ?? ""}`.trim();
      result.shortfalls.push({ ticker: series.ticker, reason, lasting: trouble?.lasting ?? true });
      continue;
    }
    result.series.push(outcome.series);
    if (outcome.note) result.remarks.push([series.ticker, outcome.note]);
  }
  return result;
}

function panelOf(all: FetchedSeries[], part: (typeof BAR_PARTS)[number]): Panel | undefined {
  const observations = all.flatMap(({ ticker, days, parts }) => {
    const values = parts[part];
    return values ? { name: ticker, days, values } : [];
  });
  return observations.length > 0 ? joinObservations(observations, []) : undefined;
}

function bankTableOf(all: FetchedSeries[]): BankTable {
  // Beside shares an index is their market. Among indices alone, each is a subject.
  const hasShares = all.some(({ ticker }) => !isIndex(ticker));
  const market = hasShares ? all.find(({ ticker }) => isIndex(ticker)) : undefined;
  const rows = all.map((series) => {
    const role = series === market ? "market" : market && isIndex(series.ticker) ? "control" : "bank";
    return [series.ticker, series.name ?? "", role, (series.currency && exchangeOf(series.ticker)?.country) || ""];
  });
  return { columns: ["ticker", "name", "role", "country"], rows };
}

/** Asks the source, and the ECB for what the order adds. */
export async function supply(order: Order, line: Line): Promise<Delivery> {
  const { source, from, currency, ciss, tickers } = order;
  if (source === "ecb" && currency)
    throw new InputError(
      "The ECB's series are not share prices, so they are not converted (--currency). Leave that out.",
    );
  const asQuoted = await haulOf(order, line);
  const { series, shortfalls, remarks } =
    currency && asQuoted.series.length > 0 ? await inCurrency(asQuoted, currency, line) : asQuoted;
  const notes = [...new Set(remarks.map(([, remark]) => remark))].map((remark) => {
    return `${listInWords(remarks.flatMap(([ticker, own]) => (own === remark ? ticker : [])))}: ${remark}`;
  });
  const [panel, banks] = [panelOf(series, "panel"), bankTableOf(series)];
  if (!panel) return { banks, shortfalls, notes };
  const arePrices = source !== "ecb" || tickers.every((ticker) => ecbKey(ticker).startsWith("EXR/"));
  const data: MarketData = { panel, values: arePrices ? "prices" : "series" };
  for (const part of BAR_PARTS.slice(1)) {
    const range = panelOf(series, part);
    if (range) data[part] = range;
  }
  const stress = await haulOf({ source: "ecb", tickers: ciss ? ["CISS"] : [], from }, line);
  const overlays = panelOf(stress.series, "panel");
  return {
    data: overlays ? { ...data, overlays } : data,
    banks,
    shortfalls: [...shortfalls, ...stress.shortfalls],
    notes,
  };
}
