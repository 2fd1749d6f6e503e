import type { Dataset } from "../../../data/dataset";
import { onDates, type Panel } from "../../../data/panel";
import { InputError } from "../../../errors";
import { groupSeries } from "../../../sample/groups";
import { formPeriod, type PeriodKeys } from "../../../sample/period";
import { buildSample } from "../../../sample/sample";
import type { Transform } from "../../../sample/settings";
import { isRangeTransform } from "../../../sample/transforms";
import { counted } from "../../../words";
import { sampleNeeds } from "../connectedness/asymmetry";
import { GROUPS_REMEDY, isGrouped, MOST_SLOPES, type TvpSettings } from "./settings";

/** How the filter's series come from the banks', which holds for their twins too. */
export interface Recipe {
  /** For each series, the banks whose mean it is. */
  members: number[][];
  scale: number;
}

export interface TvpSample {
  panel: Panel;
  /** On the same dates, and missing where a member of a group is not listed. */
  banks: Panel;
  recipe: Recipe;
  keys: PeriodKeys & { transform: Transform; droppedDates: number };
  warnings: string[];
}

export function seriesFrom(columns: Float64Array[], { members, scale }: Recipe): Float64Array[] {
  return members.map((group) =>
    columns[0].map((_, row) => {
      let [total, listed] = [0, 0];
      for (const bank of group) {
        if (Number.isNaN(columns[bank][row])) continue;
        total += columns[bank][row];
        listed++;
      }
      return (scale * total) / listed;
    }),
  );
}

function groupingOf(dataset: Dataset, banks: string[], settings: TvpSettings): ReturnType<typeof groupSeries> {
  if (!isGrouped(settings)) return { names: banks, members: banks.map((_, at) => [at]), warnings: [] };
  if (!settings.groupBy)
    throw new InputError("There are no groups. Choose a column of the bank table to group by (--group-by).");
  const grouping = groupSeries(dataset.banks, banks, settings.groupBy);
  if (grouping.names.length > 1) return grouping;
  throw new InputError(`All banks have the same ${settings.groupBy}. Group them by another column (--group-by).`);
}

function refuseTooLarge(count: number, settings: TvpSettings): void {
  const { lags } = settings;
  if (count * count * lags <= MOST_SLOPES) return;
  const noun = isGrouped(settings) ? "group" : "bank";
  const mostLags = Math.floor(MOST_SLOPES / count ** 2);
  const remedies = [
    `at most ${counted(Math.floor(Math.sqrt(MOST_SLOPES / lags)), noun)} (--series)`,
    ...(mostLags > 0 ? [`at most ${counted(mostLags, "lag")} (--lags)`] : []),
    isGrouped(settings) ? "larger groups (--group-by)" : GROUPS_REMEDY,
  ];
  throw new InputError(
    `${counted(count, noun)} with ${counted(lags, "lag")} have ${counted(count * count * lags, "slope")}, and the filter can follow ` +
      `${counted(MOST_SLOPES, "slope")}. Use ${remedies.slice(0, -1).join(", ")} or ${remedies.at(-1)}.`,
  );
}

export function prepareTvp(dataset: Dataset, settings: TvpSettings): TvpSample {
  const { panel: all, transform, droppedDates } = buildSample(dataset, settings, sampleNeeds(settings));
  const { names, members, warnings } = groupingOf(dataset, all.names, settings);
  // The Bayes prior depends on units, and its authors give it returns in percent.
  const isReturn = dataset.values !== "series" && !isRangeTransform(transform) && transform !== "standardised-return";
  const scale = isReturn ? 100 : 1;
  const { panel, keys } = formPeriod({ ...all, names, columns: seriesFrom(all.columns, { members, scale }) }, settings);
  refuseTooLarge(panel.names.length, settings);

  const kept = panel.names.map((name) => members[names.indexOf(name)]);
  const used = kept.flat();
  const banks = { ...all, names: used.map((at) => all.names[at]), columns: used.map((at) => all.columns[at]) };
  return {
    ...{ panel, banks: onDates(banks, panel.dates), keys: { ...keys, transform, droppedDates }, warnings },
    recipe: { members: kept.map((group) => group.map((bank) => used.indexOf(bank))), scale },
  };
}
