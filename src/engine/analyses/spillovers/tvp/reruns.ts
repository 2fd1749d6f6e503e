import type { Panel } from "../../../data/panel";
import { InputError } from "../../../errors";
import { summariseFloor } from "../../../inference/noise-floor";
import { rotated } from "../../../inference/resampling";
import { planTwins, twinColumns, type Twins } from "../../../inference/twins";
import { createRandom } from "../../../numerics/random";
import { indices } from "../../../numerics/statistics";
import type { Context } from "../../analysis";
import { defineTask } from "../../task";
import { signedPanel, SIGNS } from "../connectedness/asymmetry";
import type { CountedFloor } from "../connectedness/noise-floor";
import { blankMargins, copyMargins, withAsymmetry, type Asymmetry, type Margins } from "../rolling/history";
import { twinBand, type TwinBand } from "../rolling/twin-band";
import { Filter, firstReported } from "./filter";
import type { Specification } from "./prior";
import { seriesFrom, type Recipe, type TvpSample } from "./sample";
import type { TvpSettings } from "./settings";
import { decompose, stretchesOf } from "./tables";

export interface Reruns extends Asymmetry {
  marketTwin?: TwinBand;
  /** Over all dates of all draws. */
  noiseFloor?: CountedFloor;
}

function historyOf(panel: Panel, model: Specification): Margins {
  const { names, dates } = panel;
  const filter = new Filter(panel, model);
  const margins = blankMargins(dates.length - firstReported(model), names.length);
  let done = 0;
  for (const { end } of stretchesOf(names.length, dates.length, model)) {
    const solved = decompose.perform({ names, model, withTables: false }, filter.advance(end));
    copyMargins(margins, solved, done);
    done += solved.total.length;
  }
  return margins;
}

const signedHistory = defineTask("tvp/sign", (model: Specification, panel: Panel) => historyOf(panel, model));

interface Draws {
  panel: Panel;
  model: Specification;
  seed: number;
  /** Without these, the series are rotated. */
  twins?: Twins & { recipe: Recipe };
}

/** Empty if the draw cannot be filtered. */
const drawnTotals = defineTask("tvp/draw", ({ panel, model, seed, twins }: Draws, draw: number): number[] => {
  const random = createRandom(seed, draw);
  const columns = twins
    ? seriesFrom(twinColumns(twins, draw), twins.recipe)
    : panel.columns.map((column) => rotated(column, random, column.length));
  try {
    return historyOf({ ...panel, columns }, model).total;
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
});

/** The whole filter again on gains, losses, twins and rotated series, as far as the settings ask. */
export async function rerun(
  context: Context,
  { panel, banks, recipe, keys }: TvpSample,
  model: Specification,
  settings: TvpSettings,
  onEach: () => void,
): Promise<Reruns & { warnings: string[] }> {
  const drawn = async (count: number, twins?: Draws["twins"]): Promise<number[][]> => {
    const totals = await context.map(drawnTotals, { panel, model, seed: settings.seed, twins }, indices(count), onEach);
    return totals.filter(({ length }) => length > 0);
  };
  const signs = settings.asymmetry ? SIGNS.map((sign) => signedPanel(panel, sign)) : [];
  const [signed, twins, floors] = await Promise.all([
    context.map(signedHistory, model, signs, onEach),
    settings.twins > 0 ? drawn(settings.twins, { ...planTwins(context.dataset, settings, keys, banks), recipe }) : [],
    drawn(settings.placebo),
  ]);
  const lacking = (asked: number, made: number[][], what: string): string[] =>
    asked > 0 && made.length === 0
      ? [`No ${what} could be filtered. Use more dates, or raise the decay (--decay).`]
      : [];
  return {
    ...(settings.asymmetry && withAsymmetry(signed)),
    marketTwin: twins.length > 0 ? twinBand(twins) : undefined,
    noiseFloor: floors.length > 0 ? { ...summariseFloor(floors.flat()), draws: floors.length } : undefined,
    warnings: [
      ...lacking(settings.twins, twins, "market twin"),
      ...lacking(settings.placebo, floors, "rotated sample"),
    ],
  };
}
