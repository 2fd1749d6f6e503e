interface Exchange {
  country: string;
  currency: string;
  /** EODHD's suffix. */
  eodhd: string;
}

/** Yahoo's suffix, the country, the currency in which shares are quoted, and EODHD's suffix where it differs. */
const TABLE = `US|US|USD, TO|Canada|CAD, L|UK|GBp|LSE, IR|Ireland|EUR, LS|Portugal|EUR, MC|Spain|EUR, PA|France|EUR, BR|Belgium|EUR,
  AS|Netherlands|EUR, DE|Germany|EUR|XETRA, F|Germany|EUR, VI|Austria|EUR, MI|Italy|EUR, SW|Switzerland|CHF, OL|Norway|NOK,
  ST|Sweden|SEK, CO|Denmark|DKK, HE|Finland|EUR, WA|Poland|PLN|WAR, PR|Czechia|CZK, BD|Hungary|HUF|BUD, RO|Romania|RON,
  AT|Greece|EUR, IS|Turkey|TRY, HK|Hong Kong|HKD, T|Japan|JPY|TSE, AX|Australia|AUD|AU`;

const EXCHANGES = new Map(
  TABLE.split(/,\s+/).flatMap((line): [string, Exchange][] => {
    const [suffix, country, currency, eodhd = suffix] = line.split("|");
    return [suffix, eodhd].map((key) => [key, { country, currency, eodhd }]);
  }),
);

export const isIndex = (ticker: string): boolean => /^\^|\.INDX$/i.test(ticker);

/** By either source's suffix. A share without one is American. */
export function exchangeOf(ticker: string): Exchange | undefined {
  if (isIndex(ticker) || ticker.includes("=")) return undefined;
  return EXCHANGES.get(/\.(\w+)$/.exec(ticker.toUpperCase())?.[1] ?? "US");
}

const INDEX_CURRENCIES: Record<string, string> = { GSPC: "USD", STOXX: "EUR", STOXX50E: "EUR" };

/** For a source that does not say. */
export function usualCurrency(ticker: string): string | undefined {
  return isIndex(ticker)
    ? INDEX_CURRENCIES[ticker.toUpperCase().replace(/^\^|\.INDX$/, "")]
    : exchangeOf(ticker)?.currency;
}

/** So that one list of tickers serves both sources. */
export function eodhdSymbol(ticker: string): string {
  if (ticker.startsWith("^")) return `${ticker.slice(1)}.INDX`;
  return ticker.replace(/\.(\w+)$/, (whole) => `.${exchangeOf(ticker)?.eodhd ?? whole.slice(1)}`);
}
