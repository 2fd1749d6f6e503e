import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { yahooChart } from "../../../../test/price-sources";
import { hasShared, NO_SHARED, sharedData } from "../../../../test/shared";
import { looksLikeStudyFile } from "../../../study/study-file";
import { isoDates } from "../../data/dates";
import { parseSettings } from "../../settings/parse";
import { loadDataset } from "../load-dataset";
import { readingFields } from "../reading-fields";
import { readReply } from "./read-reply";

const bytesOf = (content: unknown) =>
  new TextEncoder().encode(typeof content === "string" ? content : JSON.stringify(content));

async function read(bytes: Uint8Array) {
  expect(looksLikeStudyFile(bytes)).toBe(false);
  const { dataset, notes } = await loadDataset([{ name: "reply.json", bytes }], parseSettings(readingFields, {}));
  const { dates, names, columns } = dataset.panel;
  return { dates: isoDates(dates), names, values: [...columns[0]], notes: notes.join(" ") };
}

const DATES = ["2024-01-02", "2024-01-03", "2024-01-04"];
const CLOSES = [10.125, 10.25, 10.375];
const rows = <Row>(row: (date: string, close: number) => Row) => DATES.map((date, at) => row(date, CLOSES[at]));
const stamps = (time: string) => DATES.map((date) => Date.parse(`${date}T${time}`) / 1000);
const twelve = {
  meta: { symbol: "7203" },
  values: rows((datetime, close) => ({ datetime, close: String(close) })).reverse(),
};

test.each<[string, unknown, string]>([
  [
    "Yahoo in Sydney",
    yahooChart({ symbol: "A.AX", exchangeTimezoneName: "Australia/Sydney" }, stamps("10:00+11:00"), CLOSES),
    "A.AX",
  ],
  ["Yahoo with an offset alone", yahooChart({ symbol: "A", gmtoffset: 39_600 }, stamps("10:00+11:00"), CLOSES), "A"],
  [
    "Yahoo with its last day twice",
    yahooChart(
      { symbol: "A", exchangeTimezoneName: "UTC" },
      [...stamps("09:00Z"), stamps("15:00Z")[2]],
      [10.125, 10.25, 9, 10.375],
    ),
    "A",
  ],
  ["EODHD", rows((date, close) => ({ date, close: 2 * close, adjusted_close: close, volume: 5 })), "reply"],
  ["FMP", rows((date, close) => ({ symbol: "A", date, close, changePercent: 1, vwap: 9 })).reverse(), "A"],
  ["FMP's older form", { symbol: "A", historical: rows((date, close) => ({ date, close: 1, adjClose: close })) }, "A"],
  ["Tiingo", rows((date, close) => ({ date: `${date}T00:00:00.000Z`, close: 1, adjClose: close })), "reply"],
  ["Twelve Data", twelve, "7203"],
  [
    "Alpha Vantage",
    {
      "Meta Data": { "1. Information": "Daily Prices", "2. Symbol": "A" },
      "Time Series (Daily)": Object.fromEntries(
        rows((date, close) => [date, { "1. open": "1.000", "4. close": String(close) }]),
      ),
    },
    "A",
  ],
  [
    "Polygon",
    { ticker: "A", results: stamps("00:00-05:00").map((t, at) => ({ t: t * 1000, c: CLOSES[at], v: 5 })) },
    "A",
  ],
  [
    "FRED",
    {
      observations: [
        { date: "2024-01-01", value: "." },
        ...rows((date, value) => ({ realtime_start: "2026-01-01", date, value: String(value) })),
      ],
    },
    "reply",
  ],
])("the JSON of %s is read", async (_, reply, name) => {
  expect(await read(bytesOf(reply))).toMatchObject({ dates: DATES, names: [name], values: CLOSES });
});

test("what a source says beside its data is passed on", async () => {
  const cut = [...rows((date, close) => ({ date, close })), { warning: "Data is limited by one year" }];
  expect((await read(bytesOf(cut))).notes).toContain("Data is limited by one year");
  const batch = await read(
    bytesOf({ 7203: twelve, NONE: { code: 400, message: "symbol not found", status: "error" } }),
  );
  expect(batch).toMatchObject({ values: CLOSES, notes: expect.stringMatching(/NONE is left out.*symbol not found/) });
});

test.each<[unknown, string]>([
  [{ chart: { result: null, error: { code: "Not Found", description: "Symbol may be delisted" } } }, "may be delisted"],
  [{ code: 429, message: "You have run out of API credits", status: "error" }, "run out of API credits"],
  [{ Information: "25 requests per day" }, "25 requests per day"],
  [{ "Error Message": "Invalid API call" }, "Invalid API call"],
  [[{ warning: "Limited by one year" }], "Limited by one year"],
  [
    "Get your apikey:\n\n1. Open the page\n2. Enter the captcha code.\n3. Append it to your requests, e.g.\n",
    "captcha code",
  ],
  ["Exceeded the daily hits limit", "daily hits limit"],
  ["Unauthenticated", "Unauthenticated"],
  ['{"chart": {"result": [{"meta"', "cut short"],
])("%j is refused in its own words", (reply, words) => expect(read(bytesOf(reply))).rejects.toThrow(words));

test.each([
  "Date,Premium Bank\n2024-01-02,1\n",
  "ticker,credit limit\nA,5\n",
  "Subscription: terminal 4\nDate;A\n02.01.2024;1",
])("%j is a table, whatever its words", (text) => expect(readReply(bytesOf(text))).toBeUndefined());

test.for([
  ["yahoo-ALL.AX.json", "ALL.AX", "2021-10-13", 64],
  ["yahoo-WSU.DE.json", "WSU.DE", "2023-08-04", 3],
  ["eodhd-eod.json", "reply", "2025-09-22", 10],
  ["fmp-AAPL.json", "AAPL", "2023-01-03", 6],
  ["polygon-AAPL.json", "AAPL", "2023-01-03", 6],
  ["fred-observations.json", "reply", "2026-03-02", 10],
  ["twelvedata-batch-error.json", "AAPL", "2024-11-22", 1],
  ["alphavantage-intraday.json", "MSFT", "2017-12-18", 1],
] as const)("the recorded reply %s is read", async ([file, name, first, count], { skip }) => {
  skip(!hasShared, NO_SHARED);
  const { names, dates } = await read(readFileSync(sharedData(`replies/${file}`)));
  expect([names, dates[0], dates.length]).toEqual([[name], first, count]);
});
