import type { Dataset } from "../../../data/dataset";
import { selectSeries } from "../../../data/panel";
import { InputError } from "../../../errors";
import { rangeOfTwins, type TwinRange } from "../../../inference/twin-ranges";
import { planTwins, twinColumns, type Twins } from "../../../inference/twins";
import { withoutPreviews, type Context } from "../../analysis";
import { defineTask } from "../../task";
import { lessBenchmark, type ReturnSample } from "../granger/sample";
import type { SwitchingData } from "./filter";
import type { SwitchingFit } from "./fit";
import { rescaledProblem } from "./problem";
import { EFFECTS, originOf, refitSlopes, slopesOf, slopeUnit, type Effect, type Origin } from "./refit";
import { designOf } from "./sample-design";
import { COMPANIONS, type RegimesSettings } from "./settings";

/** The effects that the market alone would give. */
export interface EffectTwins extends Record<Effect, TwinRange> {
  /** How many gave a fit. */
  draws: number;
}

/** The market, a bank index, the benchmark and the controls stay as they are. */
function twinSample(sample: ReturnSample, twins: Twins, draw: number, settings: RegimesSettings): ReturnSample {
  const { panel, excess } = sample;
  const banks = twinColumns(twins, draw);
  const columns = panel.columns.map((column, at) => banks[excess.names.indexOf(panel.names[at])] ?? column);
  return {
    ...sample,
    panel: { ...panel, columns },
    excess: { ...excess, columns: lessBenchmark(banks, panel, settings) },
  };
}

function twinsOf(dataset: Dataset, { panel, excess }: ReturnSample, settings: RegimesSettings): Twins {
  const needs = { transform: "return", companions: COMPANIONS } as const;
  return planTwins(dataset, settings, needs, selectSeries(panel, excess.names));
}

const refitTwin = defineTask("regimes/twins", (origin: Origin, design: SwitchingData) =>
  refitSlopes(rescaledProblem(design).problem, origin)?.map((slope) => slope * slopeUnit(design)),
);

export async function effectTwins(
  context: Context,
  sample: ReturnSample,
  real: SwitchingFit,
  settings: RegimesSettings,
): Promise<EffectTwins> {
  const twins = twinsOf(context.dataset, sample, settings);
  const designs: SwitchingData[] = [];
  for (let draw = 0; draw < settings.twins; draw++) {
    try {
      const design = await designOf(withoutPreviews(context), twinSample(sample, twins, draw, settings), settings);
      if (design.fixed.length === real.model.fixed.length) designs.push(design);
    } catch (error) {
      // A twin whose measure never changes is left out, which `draws` shows.
      if (!(error instanceof InputError)) throw error;
    }
  }
  const drawn = (await context.map(refitTwin, originOf(real), designs)).filter((slopes) => slopes !== undefined);
  const range = (effect: Effect): TwinRange =>
    rangeOfTwins(EFFECTS[effect](slopesOf(real.model)), drawn.map(EFFECTS[effect]));
  return { calm: range("calm"), stress: range("stress"), difference: range("difference"), draws: drawn.length };
}
