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
  dtyyyymmdd yyyymmdd yymmdd yyyymm ddmmyy ddmmyyyy mmddyy mmddyyyy séance quarter month year jahr trddt trdmnt 日期 交易日期 交易日 时间 年月日 日付 날짜 일자 дата ημερομηνία`);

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
  ...wordSet("stkcd tscode 股票代码 证券代码 代码 股票代號 證券代號 コード 銘柄コード 종목코드 тикер"),
];
export const NAME_WORDS = [
  ...wordSet("name bank bankname company companyname conm comnam firm institution entity asset series variable nazwa"),
];
const KEY_WORDS = wordSet("key serieskey seriesid seriescode 股票名称 证券简称 名称 銘柄名 종목명");
export const IDENTIFIER_WORDS = [...PERMANENT_IDS, ...TICKER_WORDS, ...NAME_WORDS, ...KEY_WORDS];

const TIME_WORDS = wordSet("time tradetime hour zeit uhrzeit heure hora ora godzina czas время 时间 時刻 시간");
export const isTimeHeading = (cell: Cell): boolean => TIME_WORDS.has(plain(cell));

const VALUE_WORDS = wordSet("value observation observationvalue wert valeur valor valore wartosc level");
/** A heading that says that the numbers are here, but not whose or what they are. */
export const isValueHeading = (cell: Cell): boolean =>
  VALUE_WORDS.has(plain(cell)) || plain(cell).startsWith("obsvalue");

/** A name with one plain space for each run of any kind, and without characters that cannot be seen. */
export function tidyName(cell: Cell): string {
  return String(cell)
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

export const CURRENCY_CODES =
  "USD|EUR|GBP|GBp|GBX|CHF|JPY|CNY|HKD|CAD|AUD|SEK|NOK|DKK|PLN|CZK|HUF|RON|BGN|TRY|RUB|INR|IDR|KRW|BRL|MXN|ZAR|SGD";
