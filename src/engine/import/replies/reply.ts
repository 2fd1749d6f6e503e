import { InputError } from "../../errors";
import type { Json } from "./vendor-words";

/** What a price service sent, in one form for all of them. */
export interface Reply {
  /** One a series and date. `date` is `YYYY-MM-DD`, with a time for intraday bars; `symbol` names the series. */
  records: Json[];
  /** What the service remarked beside its data. */
  notes: string[];
  name?: string;
  currency?: string;
}

/** The service answered with words in place of data. */
export class VendorRefusal extends InputError {
  constructor(readonly words: string) {
    super(`This holds no prices, only its source's message: "${words}" Settle that with the source, then try again.`);
  }
}

/** Gives the time on an exchange's own clock, as `YYYY-MM-DD HH:MM:SS`. Throws a RangeError for an unknown zone. */
export function clockOf(timeZone: string): (seconds: number) => string {
  const format = new Intl.DateTimeFormat("en-US", {
    ...{ timeZone, hourCycle: "h23", year: "numeric", month: "2-digit", day: "2-digit" },
    ...{ hour: "2-digit", minute: "2-digit", second: "2-digit" },
  });
  return (seconds) => format.format(seconds * 1000).replace(/^(\d\d)\/(\d\d)\/(\d+),\s/, "$3-$1-$2 ");
}
