import type { Dataset } from "../../../data/dataset";
import { carriedForward, cutDates, selectSeries, type Panel } from "../../../data/panel";
import { InputError } from "../../../errors";
import { alignCalendar } from "../../../sample/calendar";
import { startOfSpan } from "../../../sample/frequency";
import { formPeriod, type Period } from "../../../sample/period";
import { resolveRoles } from "../../../sample/roles";
import { signedTransform, transformReturns, requireReturns } from "../../../sample/signed-returns";
import { logReturns } from "../../../sample/transforms";
import { counted, listInWords } from "../../../words";
import { formGroups, type Group } from "./groups";
import type { SdsvarSettings } from "./settings";

export interface Indices extends Period {
  groups: Group[];
  weighting: "caps" | "equal";
  droppedDates: number;
  warnings: string[];
}

const FEWEST_RETURNS = 3;

/**
 * The weighted mean of the living members' simple returns, as a log return. Chaining returns, not levels, is what keeps
 * an index continuous when a bank lists or fails. A date on which no living member has a cap is weighted equally.
 */
function indexReturns(members: Float64Array[], caps: Float64Array[] | undefined, compounds: boolean): Float64Array {
  if (members.length === 1) return members[0];
  const zeros = (): Float64Array => new Float64Array(members[0].length);
  const [plainSum, count, weightedSum, weight] = [zeros(), zeros(), zeros(), zeros()];
  members.forEach((returns, member) => {
    const cap = caps?.[member];
    for (let row = 0; row < returns.length; row++) {
      if (Number.isNaN(returns[row])) continue;
      const simple = compounds ? Math.expm1(returns[row]) : returns[row];
      plainSum[row] += simple;
      count[row]++;
      if (!cap || Number.isNaN(cap[row])) continue;
      weightedSum[row] += cap[row] * simple;
      weight[row] += cap[row];
    }
  });
  const means = count.map((living, row) => (weight[row] > 0 ? weightedSum[row] / weight[row] : plainSum[row] / living));
  return compounds ? means.map(Math.log1p) : means;
}

/** `eves` holds the kept date before each return, whose caps weigh it. */
function alignedReturns(
  dataset: Dataset,
  settings: SdsvarSettings,
): { returns: Panel; eves: Int32Array; droppedDates: number } {
  const { banks } = resolveRoles(dataset, settings);
  if (banks.length < 2) {
    throw new InputError(`This needs two banks or more, and has ${banks.length}. Choose more (--series).`);
  }
  const { panel, droppedDates } = alignCalendar(selectSeries(dataset.panel, banks), settings, dataset.values);
  const returns = logReturns(panel, dataset.values);
  const lost = panel.dates.length - returns.dates.length;
  const eves = returns.dates.map((day, row) => panel.dates[row + lost - 1] ?? startOfSpan(day, settings.frequency) - 1);
  const dropped = cutDates({ dates: droppedDates, names: [], columns: [] }, settings.from, settings.to);
  return { returns, eves, droppedDates: dropped.dates.length };
}

/** One index of log returns for each group that has a bank, formed into a period. */
export function buildIndices(dataset: Dataset, settings: SdsvarSettings): Indices {
  requireReturns(dataset);
  const { from, to } = settings;
  const transform = signedTransform(dataset, settings.transform);
  const { returns, eves, droppedDates } = alignedReturns(dataset, settings);
  const inPeriod = cutDates(returns, from, to);
  if (inPeriod.dates.length < FEWEST_RETURNS) {
    const count = counted(inPeriod.dates.length, "return");
    throw new InputError(`The banks have ${count} in this period. Choose a longer one (--from, --to).`);
  }
  const { groups, warnings } = formGroups(dataset, inPeriod, settings);
  const filled = groups.filter(({ members }) => members.length > 0);
  const empty = groups.filter(({ members }) => members.length === 0).map(({ name }) => name);
  if (empty.length > 0) {
    warnings.push(`No bank with prices falls in ${listInWords(empty)}, left without an index. Change the groups.`);
  }
  if (filled.length < 2) {
    warnings.push(`Spillovers need two groups, and there is only ${filled[0].name}. Group otherwise (--group-by).`);
  }

  const { caps } = dataset;
  const lackingCaps: string[] = [];
  const firstRow = returns.dates.indexOf(inPeriod.dates[0]);
  const columns = filled.map(({ members }) => {
    const own = selectSeries(returns, members);
    const weights = caps && members.length > 1 ? own.names.map((name) => carriedForward(caps, name, eves)) : undefined;
    weights?.forEach((cap, member) => {
      const lacks = (_: number, row: number): boolean =>
        Number.isNaN(cap[firstRow + row]) && !Number.isNaN(own.columns[member][firstRow + row]) && firstRow + row > 0;
      if (inPeriod.dates.some(lacks)) lackingCaps.push(own.names[member]);
    });
    return indexReturns(own.columns, weights, dataset.values !== "series");
  });
  if (lackingCaps.length > 0) {
    warnings.push(
      `Caps are missing on some dates for ${counted(lackingCaps.length, "bank")} (${listInWords(lackingCaps)}), which then ` +
        "have no weight; a group with no caps at all is weighted equally. Complete the caps (--caps).",
    );
  }
  const whole = transformReturns({ dates: returns.dates, names: filled.map(({ name }) => name), columns }, transform);
  const period = formPeriod(cutDates(whole, from, to), settings, 1);
  if (filled.length > 1 && period.keys.series.length < 2) {
    warnings.push(
      `Only ${period.keys.series[0]} covers the period, so there are no spillovers. Choose another (--from, --to).`,
    );
  }
  return { ...period, groups, weighting: caps ? "caps" : "equal", droppedDates, warnings };
}
