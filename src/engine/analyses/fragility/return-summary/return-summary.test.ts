import { expect, it } from "vitest";
import returnSummary from ".";
import { analyse, datasetOf } from "../../../../../test/datasets";

it("summarises each bank's own simple returns, then averages over the banks", async () => {
  const prices = { A: [100, 110, 55, 44, 88], B: [NaN, 10, 15, 18, 0.18], C: [NaN, NaN, NaN, 1, 2] };
  const { series, leftOut, statistics, overall } = await analyse(
    returnSummary,
    datasetOf(prices, { values: "prices" }),
  );
  expect([series, leftOut.length]).toEqual([["A", "B"], 1]);
  // A's returns are 10%, −50%, −20% and 100%; B's are 50%, 20% and −99%.
  expect(statistics[0].mean).toBeCloseTo(0.1, 12);
  expect(statistics[0].sd).toBeCloseTo(Math.sqrt(1.26 / 3), 12);
  expect(statistics[0].percentile1).toBeCloseTo(-0.491, 12);
  expect(overall.maxDrawdown).toBeCloseTo((-0.6 - 0.99) / 2, 12);
  expect([overall.worst, overall.best]).toEqual([expect.closeTo(-0.99, 12), expect.closeTo(1, 12)]);
  expect(overall.meanCorrelation).toBeCloseTo(-1, 4);
});
