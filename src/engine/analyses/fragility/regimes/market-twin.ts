import type { Dataset } from "../../../data/dataset";
import { selectSeries } from "../../../data/panel";
import { InputError } from "../../../errors";
import { rangeOfTwins, type TwinRange } from "../../../inference/twin-ranges";
import { planTwins, twinColumns, type Twins } from "../../../inference/twins";
import { withoutPreviews, type Context } from "../../analysis";
import { lessBenchmark, type ReturnSample } from "../granger/sample";
import type { SwitchingFit } from "./fit";
import { fitSample } from "./fit-sample";
import { COMPANIONS, type RegimesSettings } from "./settings";

/** The effects that the market alone would give. */
export interface EffectTwins extends Record<"calm" | "stress" | "difference", TwinRange> {
  /** How many gave a fit. */
  draws: number;
}

/** A twin is one draw among many, so a lower peak of its likelihood would move the range little. */
const STARTS = 2;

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

const slopesOf = ({ model }: SwitchingFit): number[] => model.regimes.map(({ coefficients }) => coefficients[1]);

export async function effectTwins(
  context: Context,
  sample: ReturnSample,
  real: SwitchingFit,
  settings: RegimesSettings,
): Promise<EffectTwins> {
  const twins = twinsOf(context.dataset, sample, settings);
  const drawn: number[][] = [];
  for (let draw = 0; draw < settings.twins; draw++) {
    try {
      const twin = twinSample(sample, twins, draw, settings);
      const { fit } = await fitSample(withoutPreviews(context), twin, { ...settings, starts: STARTS });
      if (fit.converged) drawn.push(slopesOf(fit));
    } catch (error) {
      // A twin that cannot be fitted is left out, which `draws` shows.
      if (!(error instanceof InputError)) throw error;
    }
  }
  const range = (effectOf: (slopes: number[]) => number): TwinRange =>
    rangeOfTwins(effectOf(slopesOf(real)), drawn.map(effectOf));
  return {
    calm: range(([calm]) => calm),
    stress: range(([, stress]) => stress),
    difference: range(([calm, stress]) => stress - calm),
    draws: drawn.length,
  };
}
