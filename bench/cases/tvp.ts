import type { BenchCase } from "../case";
import { benchPrices } from "../panels";

export default [
  [10, 5],
  [20, 20],
  [30, 80],
].map(([banks, target]): BenchCase => ({
  name: `tvp: ${banks} banks × 2,335 days`,
  analysis: "tvp",
  settings: {},
  data: () => benchPrices(banks, 2335),
  target,
  targetMegabytes: 400,
  runs: banks > 10 ? 1 : 3,
}));
