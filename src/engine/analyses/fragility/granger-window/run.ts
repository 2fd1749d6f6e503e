import { cutDates, selectSeries, sliceRows } from "../../../data/panel";
import { InputError } from "../../../errors";
import { formPeriod } from "../../../sample/period";
import { planWindows, reasonOutOfWindow } from "../../../sample/windows";
import type { Context } from "../../analysis";
import { estimateNetworks, type GrangerResult } from "../granger/networks";
import { buildReturnSample } from "../granger/sample";
import type { GrangerSettings } from "../granger/settings";

/** A date before the first full window gives that window. */
export function run(
  context: Context<GrangerResult>,
  settings: GrangerSettings & { window: number; date?: string },
): Promise<GrangerResult> {
  const { window: length, date } = settings;
  const sample = buildReturnSample(context.dataset, settings);
  const end = Math.max(length, cutDates(sample.excess, undefined, date).dates.length);
  const rows = sliceRows(sample.excess, end - length, end);
  const [{ members }] = planWindows(rows, length, 1).runs;
  if (members.length < 2) {
    throw new InputError(
      "Fewer than two banks are complete and moving in this window. Pick another date (--date) or a shorter window.",
    );
  }
  const series = members.map((bank) => rows.names[bank]);
  const leftOut = rows.names.flatMap((name, bank) =>
    members.includes(bank) ? [] : [{ series: name, reason: reasonOutOfWindow(rows.columns[bank], 0, length) }],
  );
  const { panel, keys } = formPeriod(selectSeries(rows, series), { minCoverage: 1 });
  return estimateNetworks(context, sample, { panel, keys: { ...keys, leftOut } }, settings);
}
