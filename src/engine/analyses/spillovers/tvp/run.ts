import { isoDates } from "../../../data/dates";
import { InputError } from "../../../errors";
import { packedColumn, packedMatrix, packedRows, type PackedMatrix } from "../../../numerics/packed-matrix";
import { indices, mean } from "../../../numerics/statistics";
import { counted } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { modelOf } from "../connectedness/specification";
import { correctedTotal, summariesOf, type Spillovers, type TableSummaries } from "../connectedness/spillovers";
import { blankMargins, copyMargins, type Margins } from "../rolling/history";
import { rerunsOf } from "./cost";
import { Filter, firstReported } from "./filter";
import type { Specification } from "./prior";
import { rerun, type Reruns } from "./reruns";
import { prepareTvp, type TvpSample } from "./sample";
import { isGrouped, type TvpSettings } from "./settings";
import { decompose, stretchesOf } from "./tables";

export type TvpResult = Findings &
  TvpSample["keys"] &
  Margins &
  Reruns & {
    dates: string[];
    lags: number;
    /** Where the series are groups, the banks of each. */
    members?: string[][];
    correctedTotal?: number[];
    unstableDates: number;
    /** The means over dates. A preview has none until the filter is through. */
    average?: Spillovers & TableSummaries & { withinNoise?: boolean };
    /** With a floor, whether each total is one that unrelated banks could give. */
    withinNoise?: boolean[];
    tables?: PackedMatrix[];
  };

/** Banks for each row that Σ remembers, above which chance makes much of the total. */
const NOISY = 0.5 + 1e-9;
const OFTEN_UNSTABLE = 0.05;

function specificationOf(settings: TvpSettings): Specification {
  const { decay, forgetting, prior, training, priorVariance, realTime } = settings;
  if (realTime && training === "all") {
    throw new InputError(
      "Real time (--real-time) cannot train on all dates. Give a number for the training (--training).",
    );
  }
  const model = modelOf({ ...settings, estimator: "least-squares", mix: 0, penalty: 0, quantile: 0.5 }, settings.lags);
  return { ...model, decay, forgetting, prior, training, priorVariance, realTime };
}

function findingsOf({ series, dates, unstableDates, members }: TvpResult, settings: TvpSettings): Required<Findings> {
  const { decay, realTime, twins } = settings;
  const warnings: string[] = [];
  const notes = [
    realTime
      ? `With the same banks, new data revise no past value${twins > 0 ? " but the market twin's" : ""}.`
      : "New data revise every past value, since the mean and the prior use later dates. Real time (--real-time) avoids that.",
  ];
  if (series.length * (1 - decay) > NOISY) {
    const enough = Math.ceil(1000 * (1 - NOISY / series.length)) / 1000;
    warnings.push(
      `The filter remembers about ${Math.round(1 / (1 - decay))} days, few for ${counted(series.length, members ? "group" : "bank")}, ` +
        `so much of the total is noise. Raise the decay (--decay) to ${enough} or more.`,
    );
  }
  const unstable = `On ${unstableDates} of ${counted(dates.length, "date")} the slopes were unstable, and the last stable ones stand in.`;
  if (unstableDates > OFTEN_UNSTABLE * dates.length)
    warnings.push(`${unstable} Raise the forgetting (--forgetting), or use fewer lags.`);
  else if (unstableDates > 0) notes.push(unstable);
  return { warnings, notes };
}

function averageOf(
  margins: Margins,
  tableSums: PackedMatrix,
  { approach }: Specification,
): Spillovers & TableSummaries {
  const [net, to, from] = [margins.net, margins.to, margins.from].map((byDate) =>
    indices(byDate.width).map((bank) => mean(packedColumn(byDate, bank))),
  );
  const table = packedRows(tableSums).map((row) => Array.from(row, (total) => total / margins.total.length));
  const average = { table, from, to, net, total: mean(margins.total) };
  return { ...average, ...summariesOf(average, approach) };
}

export async function run(context: Context<TvpResult>, settings: TvpSettings): Promise<TvpResult> {
  const model = specificationOf(settings);
  const sample = prepareTvp(context.dataset, settings);
  const { panel, keys, banks, recipe } = sample;
  const { names } = panel;
  const width = names.length;
  const filter = new Filter(panel, model, true);
  const dates = isoDates(panel.dates.subarray(firstReported(model)));
  const members = isGrouped(settings) ? recipe.members.map((group) => group.map((at) => banks.names[at])) : undefined;
  const margins = blankMargins(dates.length, width);
  const soFar = (): TvpResult => ({
    ...{ ...keys, dates, lags: model.lags, members, ...margins },
    correctedTotal: model.approach ? undefined : margins.total.map((total) => correctedTotal(total, width)),
    ...{ unstableDates: filter.unstableDates, warnings: sample.warnings },
  });

  // Reruns go side by side, so each counts for about half.
  const work = 1 + rerunsOf(settings) / 2;
  const sums = packedMatrix(width, width);
  sums.cells.fill(0);
  const tables: PackedMatrix[] = [];
  let done = 0;
  // The filter stays on this worker. Each stretch's tables are asked of the pool, which lets the page draw and cancel.
  for (const { end } of stretchesOf(width, panel.dates.length, model)) {
    await context.map(decompose, { names, model, withTables: true }, [filter.advance(end)], (solved) => {
      copyMargins(margins, solved, done);
      done += solved.total.length;
      for (const cells of packedRows({ width: width * width, cells: solved.tables })) {
        for (let cell = 0; cell < cells.length; cell++) sums.cells[cell] += cells[cell];
        if (settings.tables) tables.push({ width, cells });
      }
      context.progress?.(end / panel.dates.length / work);
      context.preview(soFar);
    });
  }
  const { warnings, notes } = findingsOf(soFar(), settings);
  const result = {
    ...soFar(),
    average: averageOf(margins, sums, model),
    warnings: [...sample.warnings, ...warnings],
    notes,
  };

  if (work > 1) context.preview(() => result);
  let rerunsDone = 0;
  const reruns = await rerun(context, sample, model, settings, () => context.progress?.((1 + ++rerunsDone / 2) / work));
  const high = reruns.noiseFloor?.high;
  return {
    ...{ ...result, ...reruns, warnings: [...result.warnings, ...reruns.warnings] },
    ...(high !== undefined && {
      withinNoise: result.total.map((total) => total <= high),
      average: { ...result.average, withinNoise: result.average.total <= high },
    }),
    tables: settings.tables ? tables : undefined,
  };
}
