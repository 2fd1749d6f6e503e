import { expect, test } from "vitest";
import { analyse } from "../../../../../test/datasets";
import { descendingOrder } from "../../../numerics/statistics";
import { LEADERS } from "../../../simulated/banks";
import { simulatedSystem } from "../../../simulated/system";
import compare from ".";
import { DEFAULT_METHODS, METHOD_IDS } from "./bank-measures";
import { combineRankings } from "./consensus";

test("the planted leaders head the consensus, of the default methods and of all", async () => {
  const { series, methods, indices, ...rankings } = await analyse(compare, simulatedSystem(), {
    methods: METHOD_IDS,
    methodSettings: "shortfall-rolling.step=100,regimes.starts=1,rolling.step=20,comovement.step=20",
  });
  expect([...methods, ...indices].filter(({ problem }) => problem)).toEqual([]);
  const byDefault = combineRankings(
    series,
    methods.filter(({ id }) => DEFAULT_METHODS.some((usual) => usual === id)),
  );
  for (const { consensus } of [rankings, byDefault]) {
    const order = descendingOrder(consensus.score);
    expect(
      order
        .slice(0, 3)
        .map((bank) => series[bank])
        .sort(),
    ).toEqual(LEADERS);
    expect(consensus.score[order[2]]).toBeGreaterThan(consensus.chance.high);
  }
});
