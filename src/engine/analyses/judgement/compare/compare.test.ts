import { expect, test } from "vitest";
import { analyse, datasetOf, noiseColumns } from "../../../../../test/datasets";
import { settingsInStudy } from "../../../../study/settings";
import { NO_CHOICES } from "../../../../study/study";
import { simulatedSystem } from "../../../simulated/system";
import { connectedness, rolling } from "../../spillovers";
import { shortfall } from "../../yardsticks";
import compare from ".";

const system = simulatedSystem();
const FEW = ["AVR", "DNW", "ESM", "PLS", "QRN"];
const QUICK = "quantilogram.test=chi-square,shortfall-rolling.step=100,regimes.starts=1";

test("each method has the study's settings for it, so its numbers are those of its own view", async () => {
  const choices = {
    ...NO_CHOICES,
    ...{
      periods: [{ name: "Calm", from: "2017-01-01", to: "2019-12-31" }],
      period: "Calm",
      shared: { series: FEW, groupBy: "region" },
    },
    settings: {
      connectedness: { lags: 2, decomposition: "unscaled", window: 150, step: 10 },
      shortfall: { quantile: 0.1, step: 100 },
      compare: { methods: ["mes", "spillover"] },
    },
  };
  const { methods, indices } = await analyse(compare, system, settingsInStudy(compare, choices));
  const table = await analyse(connectedness, system, settingsInStudy(connectedness, choices));
  const yardsticks = await analyse(shortfall, system, settingsInStudy(shortfall, choices));
  const history = await analyse(rolling, system, settingsInStudy(rolling, choices));
  expect(methods.map(({ values }) => values)).toEqual([table.net, yardsticks.mes]);
  expect(indices[0]).toMatchObject({ dates: history.dates, values: history.total });
});

test("the comparison's own dates and banks hold over those that a study gives each method", async () => {
  const choices = { ...NO_CHOICES, periods: [{ name: "Calm", from: "2017-01-01", to: "2019-12-31" }], period: "Calm" };
  const sample = { from: "2020-01-01", to: "2020-12-31", series: FEW };
  const given = { ...settingsInStudy(compare, choices), ...sample, methods: ["mes"], rankingsOnly: true };
  const { methods, indices } = await analyse(compare, system, given);
  expect(methods[0].values).toEqual((await analyse(shortfall, system, sample)).mes);
  expect(indices).toEqual([]);
});

test("the two questions take each method's own side, and nothing is ranked on a month", async () => {
  const settings = { series: FEW, methods: ["spillover", "covar", "mes"], rankingsOnly: true };
  const { questions, methods } = await analyse(compare, system, settings);
  expect(questions.matters.methods).toEqual(methods.slice(0, 2));
  expect(questions.vulnerable.methods.map(({ values }) => values)).toEqual([
    methods[0].values.map((net) => -net),
    methods[2].values,
  ]);
  const month = await analyse(compare, system, { ...settings, from: "2018-03-01", to: "2018-03-31", claims: true });
  expect(Object.values(month.questions).flatMap(({ consensus }) => consensus.rank.filter(Number.isFinite))).toEqual([]);
  expect(month.claims).toEqual([]);
});

test("methods that weigh by size say so, and covariance ranks the banks in calm years too", async () => {
  const settings = {
    from: "2017-01-01",
    to: "2019-12-31",
    rankingsOnly: true,
    methodSettings: "quantilogram.test=none",
  };
  const bySize = async (dataset: typeof system): Promise<string[]> => {
    const { methods } = await analyse(compare, dataset, settings);
    expect(new Set(methods.find(({ id }) => id === "covariance")?.ranks).size).toBe(30);
    return methods.filter((method) => method.bySize).map(({ id }) => id);
  };
  expect(await bySize(system)).toEqual(["quantilogram", "srisk", "similarity"]);
  expect(await bySize({ ...system, caps: undefined })).toEqual([]);
});

test("a method that cannot run says why, and the others go on", async () => {
  const overlays = datasetOf({ CISS: [0.1, NaN, 0.3], Empty: [NaN, NaN, NaN] }).panel;
  const dataset = { ...system, liabilities: undefined, overlays };
  const methodSettings = `${QUICK},rolling.window=5000,connectedness.lags=30,connectedness.bands=5,20`;
  const result = await analyse(compare, dataset, { series: FEW, from: "2020-03-01", to: "2020-08-31", methodSettings });
  const problems = Object.fromEntries(result.methods.map(({ id, problem }) => [id, problem]));
  expect(problems).toMatchObject({
    spillover: expect.stringMatching(/Too few dates/),
    srisk: expect.stringMatching(/SRISK needs/),
    mes: undefined,
  });
  expect(result.indices[0].problem).toMatch(/longer than the sample/);
  expect(result.indices.slice(-2)).toMatchObject([
    { name: "CISS", dates: ["2020-01-01", "2020-01-03"] },
    { problem: "It has no values." },
  ]);
  expect(result.consensus.rank.every(Number.isFinite)).toBe(true);
  expect(result.warnings).toContainEqual(expect.stringMatching(/^Net spillover: Too few dates/));
  expect(result.sourceSettings.connectedness.bands).toEqual([5, 20]);
});

test.each([
  ["volatilities", Math.abs],
  ["log variances", (value: number) => Math.log(1e-4 * value ** 2)],
])("on %s the methods that read low values as losses do not vote", async (_, toSeries) => {
  const columns = Object.entries(noiseColumns(5, 600)).map(([name, noise]) => [name, noise.map(toSeries)] as const);
  const refusing = async (quantile: number): Promise<string[]> => {
    const settings = { rankingsOnly: true, methodSettings: `quantilogram.test=none,quantilogram.quantile=${quantile}` };
    const { methods } = await analyse(compare, datasetOf(Object.fromEntries(columns)), settings);
    return methods.filter(({ problem }) => problem?.includes("not returns")).map(({ id }) => id);
  };
  expect(await refusing(0.05)).toEqual(["quantilogram", "tail", "covar", "mes", "srisk", "similarity"]);
  expect(await refusing(0.95)).toEqual(["tail", "covar", "mes", "srisk", "similarity"]);
});

test.each([
  [{ methodSettings: "lags=2" }, /must be ANALYSIS.FLAG=VALUE/],
  [{ methodSettings: "conectedness.lags=2" }, /No analysis called "conectedness"/],
  [{ methodSettings: "rolling.max-lag=2" }, /rolling has no flag "max-lag"/],
  [{ methodSettings: "rolling.window=two" }, /For rolling: Window/],
  [{ methods: "mes,var" }, /must be some of spillover/],
  [{ series: "S0" }, /No method can run/],
])("%o is refused", async (settings, message) => {
  await expect(analyse(compare, datasetOf(noiseColumns(3, 50)), settings)).rejects.toThrow(message);
});
