import type { BenchCase } from "../case";
import { benchPrices } from "../panels";

const common = { analysis: "rolling", settings: { lags: 1, window: 100, horizon: 10 } };

export const PAPER_SIZE: BenchCase = {
  ...common,
  name: "rolling: 30 banks × 2,335 days",
  data: () => benchPrices(30, 2335),
  runs: 5,
};
export const TEN_TIMES: BenchCase = {
  ...common,
  name: "rolling: 30 banks × 23,350 days",
  data: () => benchPrices(30, 23_350),
  aimMegabytes: 300,
  runs: 5,
};

export default [
  PAPER_SIZE,
  TEN_TIMES,
  {
    ...PAPER_SIZE,
    name: "rolling: 30 banks × 2,335 days, 20 twins",
    settings: { ...common.settings, twins: 20, limitDraws: true },
    target: 20,
    runs: 1,
  },
  {
    name: "rolling: 100 banks × 5,000 days, window 250",
    analysis: "rolling",
    settings: { lags: 1, window: 250 },
    data: () => benchPrices(100, 5000),
    target: 52.6,
    targetMegabytes: 500,
    runs: 1,
  },
] satisfies BenchCase[];
