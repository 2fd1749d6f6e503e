import fc from "fast-check";
import { expect, test } from "vitest";
import { read } from "../../../test/importing";
import { isoFromDay } from "../data/dates";
import { createRandom, randomNormal } from "../numerics/random";
import { leftOutInWords } from "./columns";

const ROWS = 450;
const FIRST_DAY = 18_000;

type Maker = (row: number, normal: number, price: number) => string | number;

const PRICES: Record<string, Maker> = {
  price: (_row, _normal, price) => price,
  late: (row, _normal, price) => (row < ROWS - 20 ? "#N/A N/A" : price),
  last: (row, _normal, price) => (row < ROWS - 1 ? "" : price),
  failed: (row, _normal, price) => (row < 30 ? price : ""),
  large: (_row, _normal, price) => Math.round(600 * price),
};
const OTHERS: Record<string, Maker> = {
  empty: () => "",
  errors: () => "#N/A",
  text: (_row, normal) => (normal > 0 ? "rose" : "fell"),
  listed: () => "2001-05-17",
  volume: (_row, normal) => Math.round(1e6 * Math.exp(normal / 2)),
  change: (_row, normal) => normal.toFixed(2),
};
const MAKERS = { ...PRICES, ...OTHERS };

test("every column is read, or left out with a reason", async () => {
  const kinds = fc.array(fc.constantFrom(...Object.keys(MAKERS)), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(kinds, fc.nat(), fc.boolean(), async (drawn, seed, hasTitles) => {
    const random = createRandom(seed);
    const all = [...drawn, "price", "price", "price", "price"];
    const names = all.map((_, at) => `N${at}x`);
    const columns = all.map((kind) => {
      let price = 50;
      return Array.from({ length: ROWS }, (_, row) => {
        const normal = randomNormal(random);
        return MAKERS[kind](row, normal, Number((price *= Math.exp(0.01 * normal)).toFixed(2)));
      });
    });
    const rows = columns[0].map((_, row) => [isoFromDay(FIRST_DAY + row), ...columns.map((column) => column[row])]);
    const titles = hasTitles ? ["Start Date,2019-04-14", "End Date,2020-07-06", ""] : [];
    const { tables, series = {}, refusal } = await read([...titles, ["Date", ...names], ...rows].join("\n"));
    const [{ columns: accounts, queries = [] }] = tables;

    expect(refusal).toBeUndefined();
    expect(accounts.map(({ column, heading }) => [column, heading])).toEqual(
      ["Date", ...names].map((name, at) => [at, name]),
    );
    const reasons = [...leftOutInWords(accounts), ...queries.map((query) => query.series)].join();
    all.forEach((kind, at) => {
      const numbers = columns[at].map((cell) => (typeof cell === "number" ? cell : null));
      expect(series[names[at]]).toEqual(kind in PRICES ? numbers : undefined);
      expect(accounts[at + 1].use === "read").toBe(kind in PRICES);
      expect(reasons.includes(names[at])).toBe(kind in OTHERS);
    });
  });
  await fc.assert(property, { numRuns: Number(process.env.PROPERTY_RUNS ?? 40), endOnFailure: true });
});
