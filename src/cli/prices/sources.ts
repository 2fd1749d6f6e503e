import { dayFromIso } from "../../engine/data/dates";
import type { PriceSource } from "../../study/study";
import { eodhdSymbol } from "./exchanges";

interface Service {
  origin: string;
  /** Whether the text can be a ticker. Nothing that passes can lead to another path or host. */
  accepts(ticker: string): boolean;
  example: string;
  path(ticker: string, from: string, key: string): string;
  /** The environment variables that may hold its key. */
  keyNames?: string[];
}

const SECONDS_PER_DAY = 86_400;
const isTicker = (text: string): boolean => /^\^?[A-Za-z0-9][\w.=&-]{0,39}$/.test(text);

/** `CISS` alone is the euro area's daily index. The portal writes a key with a point after its data set. */
export function ecbKey(ticker: string): string {
  return /^ciss$/i.test(ticker) ? "CISS/D.U2.Z0Z.4F.EC.SS_CIN.IDX" : ticker.replace(/^(\w+)\./, "$1/");
}

export const SERVICES: Record<PriceSource, Service> = {
  yahoo: {
    origin: "https://query2.finance.yahoo.com",
    accepts: isTicker,
    example: "PKO.WA",
    // A day early, since a day in Sydney starts on the day before in UTC.
    path: (ticker, from) =>
      `/v8/finance/chart/${encodeURIComponent(ticker)}?interval=1d&period1=${(dayFromIso(from) - 1) * SECONDS_PER_DAY}&period2=${Math.ceil(Date.now() / 1000)}`,
  },
  eodhd: {
    origin: "https://eodhd.com",
    accepts: isTicker,
    example: "PKO.WAR",
    path: (ticker, from, key) =>
      `/api/eod/${encodeURIComponent(eodhdSymbol(ticker))}?fmt=csv&from=${from}&api_token=${encodeURIComponent(key)}`,
    keyNames: ["EODHD_API_KEY", "EODHD_API_TOKEN"],
  },
  ecb: {
    origin: "https://data-api.ecb.europa.eu",
    accepts: (ticker) => /^\w+\/\w[\w.+]{0,200}$/.test(ecbKey(ticker)),
    example: "EXR/D.PLN.EUR.SP00.A",
    path: (ticker, from) => `/service/data/${ecbKey(ticker)}?format=csvdata&detail=dataonly&startPeriod=${from}`,
  },
};

/** Empty for a source that needs none, and undefined if it is needed but not set. */
export function keyOf(source: PriceSource): string | undefined {
  const { keyNames } = SERVICES[source];
  return keyNames ? keyNames.map((name) => process.env[name]?.trim()).find(Boolean) : "";
}
