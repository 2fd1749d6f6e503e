import { defineAnalysis } from "../../analysis";
import { requireTails } from "../quantilogram/applies";
import { BLOCK_GIVEN } from "../quantilogram/settings";
import { detailFields } from "./settings";

const STEPS_PER_SECOND = 6e8;

export default defineAnalysis({
  name: "quantilogram-pair",
  summary: "One pair's cross-quantilogram in both directions, by lag and by quantile",
  fields: detailFields,
  scope: "quantilogram",
  ignores: ({ given, blockLength }) => ({
    blockRule: blockLength !== undefined && BLOCK_GIVEN,
    givenQuantile: !given?.length && "no column is given (--given)",
  }),
  check: (dataset, settings) => requireTails(dataset, settings),
  cost: ({ dates }, { replications, lags, quantile, given = [] }) => ({
    seconds:
      (replications * dates * (40 + (6 + 8 * given.length * (given.length + 4)) * lags * quantile)) / STEPS_PER_SECOND,
  }),
  directed: true,
  load: () => import("./run"),
});
