import type { BenchCase } from "../case";
import { benchPrices } from "../panels";

const data = (): ReturnType<BenchCase["data"]> => benchPrices(30, 2335);

export default [
  {
    name: "shortfall: 30 banks × 2,335 days, 100 noise-floor draws",
    analysis: "shortfall",
    settings: { placebo: 100 },
    data,
    aim: 4,
  },
  {
    name: "shortfall-rolling: 30 banks × 2,335 days, step 5",
    analysis: "shortfall-rolling",
    settings: { step: 5 },
    data,
  },
  {
    name: "shortfall-dynamic: 20 firms × 4,700 days",
    analysis: "shortfall-dynamic",
    settings: { market: "B20" },
    data: () => benchPrices(21, 4700),
    target: 25,
  },
] satisfies BenchCase[];
