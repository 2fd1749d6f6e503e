import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { DAYS, priceSources, pricesOf, rateOf } from "../../../test/price-sources";
import { bankField } from "../../engine/data/bank-table";
import { isoDates } from "../../engine/data/dates";
import { columnOf } from "../../engine/data/panel";
import { closingHours } from "../../engine/sample/time-zones";
import type * as polite from "../../study/fetch/polite";
import { SIMULATED_OUTLINE } from "../../study/simulated";
import type { Study } from "../../study/study";
import { fetchStudy, updateStudy } from "../../study/tickers/fetch-study";
import { READY_LISTS, tickersOf } from "../../study/tickers/lists";
import type { Order } from "../../study/tickers/order";
import { supply } from "./supply";

// The pauses have tests of their own.
vi.mock("../../study/fetch/polite", async (original) => {
  const { askInTurn } = await original<typeof polite>();
  const unhurried: typeof askInTurn = (host, requests, manners) => askInTurn(host, requests, { ...manners, gapMs: 0 });
  return { askInTurn: unhurried };
});

let sources: Awaited<ReturnType<typeof priceSources>>;
beforeEach(async () => void (sources = await priceSources()));
afterEach(async () => {
  vi.unstubAllEnvs();
  await sources.close();
});

const supplier = (order: Order) =>
  supply(order, { baseUrl: sources.address, signal: new AbortController().signal, tell: () => undefined });
const fetched = (tickers: string, more: Partial<Order> = {}) =>
  fetchStudy({ source: "yahoo", tickers: tickers.split(" "), ...more }, supplier);
const updated = (study: Study, more: Partial<Order> = {}) =>
  updateStudy(study, { source: "yahoo", tickers: [], ...more }, supplier);

function expectPrices({ data }: Study, ticker: string, expected: (price: number, day: number) => number) {
  const column = columnOf(data.panel, ticker)!;
  expect(column).toHaveLength(sources.market.days);
  pricesOf(ticker)
    .slice(0, column.length)
    .forEach((price, day) => expect(column[day] / expected(price, day)).toBeCloseTo(1, 9));
}

test("prices are converted at the day's rate, or the last before a holiday, and pence are not pounds", async () => {
  const { study, shortfalls } = await fetched("A.WA B.L C.DE D E.XX", { currency: "USD", ciss: true });
  const rate = (currency: string, day: number) => rateOf(currency, day === 4 ? 3 : day);
  expectPrices(study, "A.WA", (price, day) => (price / rate("PLN", day)) * rate("USD", day));
  expectPrices(study, "B.L", (price, day) => (price / 100 / rate("GBP", day)) * rate("USD", day));
  expectPrices(study, "C.DE", (price, day) => price * rate("USD", day));
  expectPrices(study, "D", (price) => price);
  expect(study.data.high!.columns[0][9] / study.data.panel.columns[0][9]).toBeCloseTo(2.1, 5);
  expect(shortfalls).toMatchObject([{ ticker: "E.XX", reason: expect.stringContaining("no rate from XXX") }]);
  expect(study.data.overlays!.names).toEqual(["CISS"]);
  expect(sources.requests).toHaveLength(7);
});

test("without rates nothing stays in another currency", async () => {
  sources.market.faults.EXR = (response) =>
    response.writeHead(404).end('{"title":"Not Found","detail":"No series match"}');
  const { study, shortfalls } = await fetched("A.WA C.DE", { currency: "EUR" });
  expect(study.data.panel.names).toEqual(["C.DE"]);
  expect(shortfalls[0].reason).toContain("No series match");
});

test("the ECB's series are named by currency, and an index is not taken for a price", async () => {
  const rates = (await fetched("EXR/D.PLN+USD.EUR.SP00.A", { source: "ecb", from: DAYS[10] })).study.data;
  expect([rates.panel.names, rates.panel.columns[1][0], rates.values]).toEqual([
    ["PLN", "USD"],
    rateOf("USD", 10),
    "prices",
  ]);
  expect((await fetched("CISS", { source: "ecb" })).study.data).toMatchObject({
    values: "series",
    panel: { names: ["CISS"] },
  });
});

test("EODHD's warning is passed on, its limit ends the requests, and its key is never repeated", async () => {
  vi.stubEnv("EODHD_API_KEY", "s3cret.42");
  const table =
    "Date,Close,Adjusted_close\n2024-01-02,2,1\n2024-01-03,4,2\nData is limited by one year, as you have free subscription";
  sources.market.faults["PKO.WAR"] = (response) => response.end(table);
  sources.market.faults.C = (response, url) => response.writeHead(402).end(`Daily limit exceeded for ${url.search}`);
  const result = await fetched("PKO.WA ^STOXX C D", { source: "eodhd" });
  expect(sources.requests.map(({ url }) => [url.pathname, url.searchParams.get("api_token")])).toEqual(
    ["PKO.WAR", "STOXX.INDX", "C"].map((symbol) => [`/api/eod/${symbol}`, "s3cret.42"]),
  );
  expect(result.notes).toEqual([
    'PKO.WA: The source says: "Data is limited by one year, as you have free subscription"',
  ]);
  expect(result.shortfalls.map(({ reason }) => reason)).toEqual([
    expect.stringMatching(/plan.*Daily limit exceeded/),
    expect.stringContaining("Not asked"),
  ]);
  expect(JSON.stringify(result)).not.toContain("s3cret");
});

test("what is no ticker is never sent, a redirect is not followed, and a cut reply is not used", async () => {
  sources.market.faults.CUT = (response) => response.end('{"chart":{"result":[{"meta":');
  sources.market.faults.MOVED = (response) =>
    response.writeHead(302, { location: `${sources.address}/v8/finance/chart/B` }).end();
  const { study, shortfalls } = await fetched("../x a?b=c A CUT MOVED B");
  expect(sources.requests.map(({ url }) => url.pathname.split("/").at(-1))).toEqual(["A", "CUT", "MOVED"]);
  expect(study.data.panel.names).toEqual(["A"]);
  expect(shortfalls.map(({ lasting }) => lasting)).toEqual([true, true, false, false, false]);
});

test("an update equals a fresh fetch after a dividend, completes a refused one, and keeps the user's work", async () => {
  sources.market.faults.C = (response) => response.writeHead(403).end();
  const first = (await fetched("A BAD B C")).study;
  const banks = { ...first.banks, rows: first.banks.rows.map((row) => row.with(1, "Mine")) };
  Object.assign(sources.market, { days: 310, factors: { A: 0.96 }, faults: {} });
  sources.requests.length = 0;
  const { study, notes } = await updated({ ...first, banks, choices: { ...first.choices, notes: "Kept" } });
  expectPrices(study, "A", (price) => price * 0.96);
  for (const ticker of ["B", "C"]) expectPrices(study, ticker, (price) => price);
  expect(notes.join(" ")).toMatch(/10 new dates.*A × 0\.96/);
  expect(
    sources.requests.map(({ url }) => Number(url.searchParams.get("period1")) > Date.parse(DAYS[250]) / 1000),
  ).toEqual([true, true, false]);
  expect([study.choices.notes, ...["A", "C"].map((ticker) => bankField(study.banks, ticker, "name"))]).toEqual([
    "Kept",
    "Mine",
    "C Bank",
  ]);
  expect(study.source.feed!.origin).toBe(first.source.checksum);
  expect((await updated(study)).study.data).toBe(study.data);
  await expect(updated(study, { currency: "EUR" })).rejects.toThrow(/own currencies/);
});

test("a study of files is continued by its names, but not with another share's prices", async () => {
  const { study: own } = await fetched("A Z");
  const panel = { ...own.data.panel, names: ["A", "B"] };
  const files = { ...own, data: { panel, values: "prices" as const }, source: { ...own.source, feed: undefined } };
  sources.market.days = 305;
  const { study, shortfalls } = await updated(files);
  expectPrices(study, "A", (price) => price);
  expect(shortfalls).toMatchObject([{ ticker: "B", reason: expect.stringContaining("another share's") }]);
  expect([...columnOf(study.data.panel, "B")!]).toEqual([...panel.columns[1], ...Array(5).fill(NaN)]);
  expect(study.source.feed!.tickers).toEqual({ yahoo: ["A"] });
  await expect(updated({ ...files, source: SIMULATED_OUTLINE.source })).rejects.toThrow(/no real share prices/);
});

test.each(Object.entries(READY_LISTS))(
  "the list %s gives names, countries, groups and one market",
  async (id, list) => {
    sources.market.days = 3;
    const { study, shortfalls } = await fetchStudy({ source: "yahoo", tickers: tickersOf(list) }, supplier, list);
    const cells = (ticker: string) =>
      ["name", "country", String(study.choices.shared.groupBy)].map((column) => bankField(study.banks, ticker, column));
    const banks = study.data.panel.names.filter((ticker) => bankField(study.banks, ticker, "role") === "bank");
    expect([shortfalls, isoDates(study.data.panel.dates), study.data.panel.names.length - banks.length]).toEqual([
      [],
      DAYS.slice(0, 3),
      1,
    ]);
    expect(banks).toHaveLength({ "east-west": 30, gsib: 28, "euro-area": 22, us: 20 }[id]!);
    expect(banks.filter((ticker) => cells(ticker).some((cell) => cell === "" || cell === `${ticker} Bank`))).toEqual(
      [],
    );
    expect(closingHours(study.banks, banks, "day")?.isWarning ?? false).toBe(id === "gsib");
  },
);
