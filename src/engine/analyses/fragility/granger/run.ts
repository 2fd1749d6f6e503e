import { formPeriod } from "../../../sample/period";
import type { Context } from "../../analysis";
import { estimateNetworks, type GrangerResult } from "./networks";
import { buildReturnSample } from "./sample";
import type { GrangerSettings } from "./settings";

export function run(context: Context<GrangerResult>, settings: GrangerSettings): Promise<GrangerResult> {
  const sample = buildReturnSample(context.dataset, settings);
  return estimateNetworks(context, sample, formPeriod(sample.excess, settings), settings);
}
