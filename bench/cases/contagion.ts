import type { Dataset } from "../../src/engine/data/dataset";
import type { BenchCase } from "../case";
import { benchPrices } from "../panels";

function inFourGroups(): Dataset {
  const dataset = benchPrices(228, 3100);
  const rows = dataset.panel.names.map((ticker, bank) => [ticker, `Region ${bank % 4}`]);
  return { ...dataset, caps: dataset.panel, banks: { columns: ["ticker", "region"], rows } };
}

/** No two banks have the same holidays, so no two pairs have the same calendar. */
function withHolidays(): Dataset {
  const dataset = benchPrices(100, 5000);
  dataset.panel.columns.forEach((prices, bank) => {
    for (let day = bank; day < prices.length; day += 41 + bank) prices[day] = NaN;
  });
  return dataset;
}

const grouped = { analysis: "sdsvar", data: inFourGroups };
const pairs = { analysis: "tail", data: withHolidays, target: 5.3 };

export default [
  {
    ...grouped,
    name: "sdsvar: 228 banks × 3,100 days in four groups",
    settings: { groupBy: "region", replications: 0 },
    target: 5.3,
  },
  {
    ...grouped,
    name: "sdsvar: the same with 200 replications",
    settings: { groupBy: "region", replications: 200 },
    target: 52.6,
    aim: 8,
    runs: 1,
  },
  { ...pairs, name: "tail: all pairs of 100 banks × 5,000 days", settings: {} },
  { ...pairs, name: "tail: the same with a quantile", settings: { quantile: 0.02 } },
] satisfies BenchCase[];
