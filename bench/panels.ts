import { EMPTY_BANK_TABLE } from "../src/engine/data/bank-table";
import type { Dataset } from "../src/engine/data/dataset";
import { dayFromIso } from "../src/engine/data/dates";
import { createRandom, randomStudent } from "../src/engine/numerics/random";
import { indices } from "../src/engine/numerics/statistics";

const FIRST_MONDAY = dayFromIso("2000-01-03");

/** Gap-free weekday prices of banks B0, B1, … that share a heavy-tailed factor with clustered volatility. */
export function benchPrices(bankCount: number, dayCount: number): Dataset {
  const random = createRandom(1);
  let variance = 1;
  const factor = indices(dayCount).map(() => {
    const shock = Math.sqrt(0.6 * variance) * randomStudent(random, 5);
    variance = 0.03 + 0.08 * shock * shock + 0.89 * variance;
    return 0.011 * shock;
  });
  const columns = indices(bankCount).map(() => {
    let level = 0;
    return Float64Array.from(factor, (common) => 50 * Math.exp((level += common + 0.009 * randomStudent(random, 5))));
  });
  const dates = Int32Array.from(indices(dayCount), (day) => FIRST_MONDAY + day + 2 * Math.floor(day / 5));
  return {
    panel: { dates, names: indices(bankCount).map((bank) => `B${bank}`), columns },
    values: "prices",
    banks: EMPTY_BANK_TABLE,
  };
}
