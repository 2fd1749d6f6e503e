import { expect, it } from "vitest";
import { createRandom, randomStudent } from "../../../numerics/random";
import { indices } from "../../../numerics/statistics";
import { PairRegressions } from "./pair-regressions";
import { countLinks, linkCounter } from "./significance";

it.each(["none", "bonferroni", "fdr"] as const)(
  "counts the links that exact statistics give, under %s",
  (correction) => {
    const random = createRandom(1);
    const columns = indices(12).map(() => new Float64Array(300).map(() => randomStudent(random, 4)));
    columns.forEach((column, bank) => {
      for (let row = 1; row < column.length; row++) column[row] += 0.03 * bank * columns[0][row - 1];
    });
    const banks = { names: columns.map((_, bank) => `B${bank}`), columns };
    const none = { names: [], columns: [] };
    const rule = { test: "robust", level: 0.05, correction } as const;
    const [exact, quick] = [new PairRegressions(banks, none, "robust"), linkCounter(banks, none, rule)].map((fit) =>
      indices(20).map((start) => {
        fit.fit(5 * start, 200);
        return countLinks(fit, rule);
      }),
    );
    expect(Math.min(...exact)).toBeGreaterThan(0);
    expect(quick).toEqual(exact);
  },
);
