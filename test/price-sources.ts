import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import { localServer } from "../e2e/local-server";
import { walk, weekdays } from "../e2e/price-files";
import { PROGRAM } from "./cli";

const MOST_DAYS = 400;
export const DAYS = weekdays(MOST_DAYS);
const CURRENCIES: Record<string, string> = { WA: "PLN", L: "GBp", XX: "XXX" };

export const pricesOf = (ticker: string) =>
  walk(
    [...ticker].reduce((seed, letter) => (seed * 31 + letter.charCodeAt(0)) % 99_991, 0),
    MOST_DAYS,
  );
/** Units a euro. The ECB is closed on the fifth day. */
export const rateOf = (currency: string, day: number) => ({ PLN: 4, USD: 1.1, GBP: 0.8 })[currency]! + day / 1000;

export function yahooChart(meta: object, timestamp: number[], adjusted: (number | null)[]) {
  const times = (factor: number) => adjusted.map((price) => price && price * factor);
  const quote = [{ open: times(2), high: times(2.1), low: times(1.9), close: times(2) }];
  const result = {
    meta: { dataGranularity: "1d", ...meta },
    timestamp,
    indicators: { quote, adjclose: [{ adjclose: adjusted }] },
  };
  return JSON.stringify({ chart: { result: [result], error: null } });
}

/** Yahoo, EODHD and the ECB on loopback, with invented prices in their forms. Change `market` to move time on. */
export async function priceSources() {
  const market = {
    days: 300,
    /** What each ticker's whole history is multiplied by, as after a dividend. */
    factors: {} as Record<string, number>,
    /** Answers in place of a ticker's, or an ECB data set's. */
    faults: {} as Record<string, (response: ServerResponse, url: URL) => void>,
  };
  const requests: { url: URL; at: number; agent?: string }[] = [];
  const answer = (request: IncomingMessage, response: ServerResponse) => {
    const url = new URL(request.url!, "http://127.0.0.1");
    requests.push({ url, at: Date.now(), agent: request.headers["user-agent"] });
    const [, service, ticker, key] = /(chart|eod|data)\/([^/]+)\/?(.*)/.exec(decodeURIComponent(url.pathname))!;
    if (market.faults[ticker]) return market.faults[ticker](response, url);
    const query = Object.fromEntries(url.searchParams);
    const from = query.from ?? query.startPeriod ?? new Date(Number(query.period1) * 1000).toISOString().slice(0, 10);
    const rows = [...DAYS.keys()].slice(0, market.days).filter((day) => DAYS[day] >= from);
    const all = pricesOf(ticker);
    const price = (day: number) => all[day] * (market.factors[ticker] ?? 1);
    if (service === "eod") {
      const lines = rows.map((day) => [DAYS[day], 1, 1, 1, 1, price(day), 9]);
      return response.end(["Date,Open,High,Low,Close,Adjusted_close,Volume", ...lines].join("\n"));
    }
    if (service === "data") {
      const lines = (ticker === "CISS" ? [""] : key.split(".")[1].split("+")).flatMap((code) =>
        rows
          .filter((day) => day !== 4 && code !== "XXX")
          .map((day) =>
            code
              ? [`EXR.D.${code}.EUR.SP00.A`, "D", DAYS[day], rateOf(code, day)]
              : [`CISS.${key}`, "D", DAYS[day], day / 1000],
          ),
      );
      return response.end(["KEY,FREQ,TIME_PERIOD,OBS_VALUE", ...lines].join("\r\n"));
    }
    if (ticker.startsWith("BAD")) {
      const error = { code: "Not Found", description: "No data found, symbol may be delisted" };
      return response.writeHead(404).end(JSON.stringify({ chart: { result: null, error } }));
    }
    const currency = CURRENCIES[ticker.split(".")[1]] ?? (ticker.includes(".") ? "EUR" : "USD");
    const meta = { symbol: ticker, longName: `${ticker} Bank`, currency, exchangeTimezoneName: "Europe/Warsaw" };
    response.end(
      yahooChart(
        meta,
        rows.map((day) => Date.parse(`${DAYS[day]}T08:00Z`) / 1000),
        rows.map(price),
      ),
    );
  };
  const server = await localServer(answer);

  /** Runs `spillscope fetch` against this stand-in, without blocking it. */
  const fetchCli = (words: string[], env: Record<string, string> = {}) =>
    new Promise<{ stdout: string; stderr: string; status: number }>((resolve) =>
      execFile(
        process.execPath,
        [PROGRAM, "fetch", ...words, "--base-url", server.address],
        { env },
        (error, stdout, stderr) => resolve({ stdout, stderr, status: Number(error?.code ?? 0) }),
      ),
    );

  /** Starts `spillscope serve` with this stand-in for its sources. */
  const serve = async () => {
    const child = spawn(process.execPath, [PROGRAM, "serve", "--port", "0", "--plain", "--base-url", server.address], {
      env: {},
    });
    const [line] = await once(child.stdout, "data");
    return { address: /http\S+/.exec(String(line))![0], stop: () => child.kill() };
  };
  return { ...server, market, requests, fetchCli, serve };
}
