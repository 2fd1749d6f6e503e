import { dayFromIso, isoFromDay, lastOnOrBefore } from "../../../data/dates";
import { selectSeries, sliceRows } from "../../../data/panel";
import { InputError } from "../../../errors";
import { planWindows, reasonOutOfWindow } from "../../../sample/windows";
import type { Context } from "../../analysis";
import { estimateSpillovers } from "../connectedness/estimate";
import { withGroups, type SpilloverTable } from "../connectedness/run";
import { ELASTIC_NET_REMEDY } from "../connectedness/settings";
import { elasticNetHelps } from "../connectedness/specification";
import { prepareRolling } from "../rolling/prepare";
import type { WindowSettings } from "../rolling/settings";
import { reasonForGap } from "../rolling/solve-windows";

/** Rolling runs keep only summaries; this recomputes one window's table on demand. */
export function run({ dataset }: Context, settings: WindowSettings & { date?: string }): SpilloverTable {
  const { panel, model, transform, leftOut } = prepareRolling(dataset, settings);
  const length = settings.window;
  const lastRow = settings.date ? lastOnOrBefore(panel.dates, dayFromIso(settings.date)) : panel.dates.length - 1;
  const firstRow = Math.max(0, lastRow + 1 - length);
  const rows = sliceRows(panel, firstRow, firstRow + length);
  const [{ members }] = planWindows(rows, length, 1).runs;
  const [start, end] = [isoFromDay(rows.dates[0]), isoFromDay(rows.dates[length - 1])];
  const gap = reasonForGap(members.length, { model, length });
  if (gap) {
    const remedy = elasticNetHelps(members.length, length, model)
      ? `Use a longer window (--window) or ${ELASTIC_NET_REMEDY}.`
      : "Pick another date or a longer window.";
    throw new InputError(`The window to ${end} has no result: ${gap}. ${remedy}`);
  }

  const series = members.map((bank) => rows.names[bank]);
  const absent = rows.names.flatMap((name, bank) =>
    members.includes(bank) ? [] : [{ series: name, reason: reasonOutOfWindow(rows.columns[bank], 0, length) }],
  );
  const estimate = estimateSpillovers(selectSeries(rows, series), model);
  return {
    ...{ series, observations: length, start, end, leftOut: [...leftOut, ...absent], transform, lags: model.lags },
    ...withGroups(estimate, dataset.banks, series, settings.groupBy),
  };
}
