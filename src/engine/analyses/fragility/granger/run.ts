import { InputError } from "../../../errors";
import { formPeriod } from "../../../sample/period";
import { counted } from "../../../words";
import type { Context } from "../../analysis";
import { estimateNetworks, type GrangerResult } from "./networks";
import { buildReturnSample } from "./sample";
import type { GrangerSettings } from "./settings";

/** One for the lag, three for the coefficients, and one for an error. */
const FEWEST_DATES = 5;

export function run(context: Context<GrangerResult>, settings: GrangerSettings): Promise<GrangerResult> {
  const sample = buildReturnSample(context.dataset, settings);
  const period = formPeriod(sample.excess, settings);
  const { observations } = period.keys;
  if (observations < FEWEST_DATES) {
    throw new InputError(
      `This period has ${counted(observations, "date")} and needs ${FEWEST_DATES}. Choose a longer one (--from, --to).`,
    );
  }
  return estimateNetworks(context, sample, period, settings);
}
