import { EMPTY_BANK_TABLE } from "../../../data/bank-table";
import type { Dataset } from "../../../data/dataset";
import { dayFromIso } from "../../../data/dates";
import { selectSeries } from "../../../data/panel";
import { withoutPreviews, type Context } from "../../analysis";
import { measureHistory } from "../comovement/history";
import type { ReturnSample } from "../granger/sample";
import { rolling } from "../../spillovers";
import { rollingSettingsOf, type RegimesSettings } from "./settings";

/** One value a window. */
interface Connectedness {
  values: number[];
  warnings: string[];
}

/** The rolling TVC of the banks' absolute returns, on this sample's calendar rather than its own. */
async function rollingTotal(context: Context, sample: ReturnSample, settings: RegimesSettings): Promise<Connectedness> {
  const panel = selectSeries(sample.panel, sample.roles.banks);
  const dataset: Dataset = { panel, values: "log-returns", banks: EMPTY_BANK_TABLE };
  const { run } = await rolling.load();
  const history = await run(withoutPreviews({ ...context, dataset }), rollingSettingsOf(settings));
  // Rolling drops the dates on which no bank has a return, so its windows are matched to the sample's by date.
  const byDate = new Map(history.dates.map((date, index) => [dayFromIso(date), history.total[index]]));
  const values = Array.from(panel.dates.subarray(settings.window - 1), (day) => byDate.get(day) ?? NaN);
  return { values, warnings: history.warnings };
}

export async function connectednessByWindow(
  context: Context,
  sample: ReturnSample,
  settings: RegimesSettings,
): Promise<Connectedness> {
  const { measure, window: length, test, level, correction } = settings;
  if (measure === "tvc") return rollingTotal(context, sample, settings);
  const key = measure === "ledoit-wolf" ? "ledoitWolf" : measure;
  const { excess: banks, controls } = sample;
  const rule = { test, level, correction };
  const { history } = await measureHistory(context, { banks, controls, length, step: 1, rule, wanted: [key] });
  return { values: history[key], warnings: history.warnings };
}
