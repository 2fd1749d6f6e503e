import { createRandom, randomNormal } from "../src/engine/numerics/random";

/** Weekdays from Monday 1 January 2024. */
export function weekdays(count: number) {
  return Array.from({ length: count }, (_, at) =>
    new Date(Date.UTC(2024, 0, 1 + at + 2 * Math.floor(at / 5))).toISOString().slice(0, 10),
  );
}

export function walk(seed: number, count = 120) {
  const random = createRandom(seed);
  let price = 50;
  return Array.from({ length: count }, () => Number((price *= Math.exp(0.015 * randomNormal(random))).toFixed(3)));
}

export function wideCsv(series: Record<string, number[]>) {
  const columns = Object.values(series);
  const rows = weekdays(columns[0].length).map((date, row) => [date, ...columns.map((column) => column[row])]);
  return [["Date", ...Object.keys(series)], ...rows].join("\n");
}

/** One bank's file, whose adjusted close is `walk(seed)`. */
export function bankCsv(seed: number) {
  return wideCsv({
    Close: walk(seed).map((price) => 2 * price),
    "Adj Close": walk(seed),
    Volume: walk(99).map(Math.round),
  });
}
