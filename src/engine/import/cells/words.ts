import type { Cell } from "../grid";

const LETTERS_WITHOUT_MARKS: Record<string, string> = { ł: "l", ø: "o", ß: "ss", đ: "d", ı: "i", æ: "ae" };

/** Lower case, with no accents, spaces or punctuation: the form in which headings are compared. */
export function plain(cell: Cell): string {
  const text = String(cell);
  if (/^[\d.,-]*$/.test(text)) return text.replace(/\D/g, "");
  return text
    .toLowerCase()
    .normalize("NFKD")
    .replace(/[łøßđıæ]/g, (letter) => LETTERS_WITHOUT_MARKS[letter])
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function wordSet(words: string): Set<string> {
  return new Set(words.trim().split(/\s+/).map(plain));
}

const DATE_WORDS =
  wordSet(`date dates datum data fecha dato datoer tanggal tarih paivamaara päivä dátum dag tag jour day datetime timestamp
  datadate caldt dlycaldt mthcaldt tradedate tradingdate tradingday pricedate observationdate timeperiod period exchangedate dt time
  dtyyyymmdd yyyymmdd yymmdd yyyymm ddmmyy ddmmyyyy mmddyy mmddyyyy séance quarter month year jahr 日期 日付 날짜 дата`);

export function isDateHeading(cell: Cell): boolean {
  return DATE_WORDS.has(plain(cell)) || /^(date|datum|fecha)\b/i.test(String(cell));
}

/** Columns that restate the date or number the rows. */
const BOOKKEEPING = wordSet("year month day weekday week quarter time per period openint unnamed0 unnamed01");
const COUNTERS = wordSet("index idx id no nr n row rownum obs lp x x1 v1 level0");

export const isBookkeepingHeading = (cell: Cell): boolean => BOOKKEEPING.has(plain(cell));
export const isCounterHeading = (cell: Cell): boolean => plain(cell) === "" || COUNTERS.has(plain(cell));

/** Identifiers that survive a change of ticker, best first. */
export const PERMANENT_IDS = ["permno", "gvkey", "lpermno", "secid", "isin", "sedol", "cusip"];
export const TICKER_WORDS = [
  ...wordSet("ticker tickers tic symbol symbols bankticker ric tsymbol tickersymbol stock instrument security code id"),
];
export const NAME_WORDS = [
  ...wordSet("name bank bankname company companyname conm comnam firm institution entity asset series variable nazwa"),
];
export const IDENTIFIER_WORDS = [...PERMANENT_IDS, ...TICKER_WORDS, ...NAME_WORDS];

export const CURRENCY_CODES =
  "USD|EUR|GBP|GBp|GBX|CHF|JPY|CNY|HKD|CAD|AUD|SEK|NOK|DKK|PLN|CZK|HUF|RON|BGN|TRY|RUB|INR|IDR|KRW|BRL|MXN|ZAR|SGD";
