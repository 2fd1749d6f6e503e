import type { Dataset } from "../../../data/dataset";
import { isConstant, type Panel } from "../../../data/panel";
import { InputError } from "../../../errors";
import { formPeriod, type LeftOut } from "../../../sample/period";
import { buildSample } from "../../../sample/sample";
import type { Transform } from "../../../sample/settings";
import { sampleNeeds } from "../connectedness/asymmetry";
import { chooseLags } from "../connectedness/lag-selection";
import { modelOf, type Model } from "../connectedness/specification";
import type { WindowSettings } from "./settings";

export interface RollingSample {
  panel: Panel;
  model: Model;
  transform: Transform;
  droppedDates: number;
  /** Banks that holding the set fixed removed. */
  leftOut: LeftOut[];
  warnings: string[];
}

type WindowLags = { lags: number; warnings: string[] };

/** A criterion is applied once, to the whole period. Windows can often be fitted even where that fails. */
function lagsForWindows(panel: Panel, settings: WindowSettings): WindowLags {
  if (typeof settings.lags === "number") return { lags: settings.lags, warnings: [] };
  try {
    const moving = formPeriod(panel, settings).panel.columns.filter((column) => !isConstant(column));
    if (moving.length > 0) return chooseLags(moving, settings);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return {
    lags: 1,
    warnings: ["Too few banks cover the whole period to pick the lags, so one is used. Set them yourself (--lags)."],
  };
}

const lastChoices = new WeakMap<Panel, WindowLags & { key: string }>();

/** The choice does not depend on the windows, so it is kept while their slider moves. */
function rememberedLags(dataset: Dataset, panel: Panel, settings: WindowSettings): WindowLags {
  const key = JSON.stringify([
    dataset.values,
    panel.names,
    { ...settings, window: 0, step: 0, placebo: 0, periods: 0, twins: 0 },
  ]);
  const known = lastChoices.get(dataset.panel);
  const choice = known?.key === key ? known : { ...lagsForWindows(panel, settings), key };
  if (typeof settings.lags !== "number") lastChoices.set(dataset.panel, choice);
  return { lags: choice.lags, warnings: [...choice.warnings] };
}

export function prepareRolling(dataset: Dataset, settings: WindowSettings): RollingSample {
  const { panel, transform, droppedDates } = buildSample(dataset, settings, sampleNeeds(settings));
  const fixed = settings.fixedBanks ? formPeriod(panel, settings) : undefined;
  const { lags, warnings } = rememberedLags(dataset, panel, settings);
  const leftOut = fixed?.keys.leftOut ?? [];
  return { panel: fixed?.panel ?? panel, model: modelOf(settings, lags), transform, droppedDates, leftOut, warnings };
}
