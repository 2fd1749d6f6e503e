import * as z from "zod/mini";
import type { BankTable } from "../../engine/data/bank-table";
import type { MarketData } from "../../engine/data/dataset";
import { InputError } from "../../engine/errors";
import { isoDate } from "../../engine/settings/fields";
import { PRICE_SOURCES, type PriceSource } from "../study";

/** Beside the page, on the local server alone. */
export const PRICES_ROUTE = "api/prices";
export const EARLIEST = "2000-01-01";
const MOST_TICKERS = 500;

const orderSchema = z.strictObject({
  source: z.literal(Object.keys(PRICE_SOURCES) as PriceSource[]),
  tickers: z.array(z.string()).check(z.minLength(1), z.maxLength(MOST_TICKERS)),
  from: z.optional(isoDate),
  /** A later start for each ticker whose older prices are at hand. */
  since: z.optional(z.array(z.tuple([z.string(), isoDate]))),
  currency: z.optional(z.string().check(z.regex(/^[A-Z]{3}$/))),
  ciss: z.optional(z.boolean()),
});

/** What is wanted of one source. It has no place for an address. */
export type Order = z.output<typeof orderSchema>;

const NEEDS: Record<string, string> = {
  source: `Choose a source among ${Object.keys(PRICE_SOURCES).join(", ")}.`,
  tickers: `List from 1 to ${MOST_TICKERS} tickers.`,
  from: "Write the first date as YYYY-MM-DD.",
  currency: "Write the currency as three capital letters, such as EUR.",
};

export function requireOrder(given: unknown): Order {
  const parsed = orderSchema.safeParse(given);
  if (parsed.success) return parsed.data;
  throw new InputError(NEEDS[String(parsed.error.issues[0].path[0])] ?? "Ask for a source and tickers, and no more.");
}

export interface Shortfall {
  ticker: string;
  reason: string;
  /** Asking again would not help, so updates do not. */
  lasting: boolean;
}

export interface Delivery {
  /** Absent if nothing arrived. */
  data?: MarketData;
  /** What the source and the tickers themselves say of each series. */
  banks: BankTable;
  shortfalls: Shortfall[];
  notes: string[];
}

export type Tell = (doing: string, share?: number) => void;
export type Supplier = (order: Order) => Promise<Delivery>;

/** What the local server sends, one a line: progress, then a fault or the delivery, with its data as a study file. */
export type RouteLine =
  { doing: string; share?: number } | { fault: string } | (Omit<Delivery, "data"> & { file?: string });

/** One line for each reason, with the tickers that it befell. */
export function shortfallsInWords(shortfalls: Shortfall[]): string[] {
  return [...new Set(shortfalls.map(({ reason }) => reason))].map((reason) => {
    const tickers = shortfalls.flatMap((shortfall) => (shortfall.reason === reason ? shortfall.ticker : []));
    return `${tickers.join(", ")}: ${reason}`;
  });
}
