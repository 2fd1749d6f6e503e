import type { Dataset, ValueKind } from "../data/dataset";
import { isoFromDay } from "../data/dates";
import { cutDates, onDates, selectSeries, type Panel } from "../data/panel";
import { InputError } from "../errors";
import { counted } from "../words";
import { alignCalendar, withoutImpossibleValues } from "./calendar";
import { startOfSpan } from "./frequency";
import { resolveRoles, type Roles } from "./roles";
import type { SampleSettings, Transform } from "./settings";
import { applyTransform, isRangeTransform } from "./transforms";

export interface Sample {
  /** The banks and any companions, transformed and cut, in the file's order. Missing where a series is not alive. */
  panel: Panel;
  /** On the same dates; never filled. */
  controls: Panel;
  roles: Roles;
  transform: Transform;
  /** Dates between `from` and `to` dropped because a living series had no value. */
  droppedDates: number;
}

export interface SampleNeeds {
  /** The analysis' own, used unless the settings name one or the data are ready-made series. */
  transform: Transform;
  /** Series that share the banks' calendar, such as the market. */
  companions?: (roles: Roles) => (string | undefined)[];
  controls?: boolean;
  /** Two unless given. */
  fewestBanks?: number;
}

export function resolveTransform(dataset: Dataset, chosen: Transform | undefined, own: Transform): Transform {
  return chosen ?? (dataset.values === "series" ? "none" : own);
}

/** Controls never drop a date and are never filled, but their returns add up over a week as the banks' do. */
function controlsOn(dates: Int32Array, source: Panel, { frequency }: SampleSettings, values: ValueKind): Panel {
  if (frequency === "daily" || values === "prices") return withoutImpossibleValues(onDates(source, dates), values);
  const spanOf = (day: number): number => startOfSpan(day, frequency);
  const { panel } = alignCalendar(source, { calendar: "carry", frequency }, values);
  return { ...onDates({ ...panel, dates: panel.dates.map(spanOf) }, dates.map(spanOf)), dates };
}

/** From a panel to transformed series on one calendar: see "From a file to a sample" in docs/methods/sample.md. */
export function buildSample(dataset: Dataset, settings: SampleSettings, needs: SampleNeeds): Sample {
  const roles = resolveRoles(dataset, settings);
  const { fewestBanks = 2 } = needs;
  if (roles.banks.length < fewestBanks) {
    throw new InputError(
      `This needs at least ${counted(fewestBanks, "bank")}, and has ${roles.banks.length ? `only ${roles.banks.join(", ")}` : "none"}. ` +
        "Choose more banks (--series), or add a file that holds more.",
    );
  }
  const transform = resolveTransform(dataset, settings.transform, needs.transform);
  const companions = needs.companions?.(roles).filter((name) => name !== undefined) ?? [];
  const chosen = selectSeries(dataset.panel, [...roles.banks, ...companions]);
  const aligned = alignCalendar(chosen, settings, dataset.values);
  const whole = applyTransform(aligned.panel, dataset, transform, settings.frequency);
  const panel = cutDates(whole, settings.from, settings.to);
  if (panel.dates.length === 0) throw new InputError(describeEmptySample(whole, settings));

  const rawControls = selectSeries(dataset.panel, needs.controls ? roles.controls : []);
  const controlLevels = controlsOn(aligned.panel.dates, rawControls, settings, dataset.values);
  const controls = applyTransform(controlLevels, dataset, isRangeTransform(transform) ? "return" : transform);
  const droppedDates = cutDates({ dates: aligned.droppedDates, names: [], columns: [] }, settings.from, settings.to);
  return { panel, controls: onDates(controls, panel.dates), roles, transform, droppedDates: droppedDates.dates.length };
}

function describeEmptySample({ dates }: Panel, { from, to }: SampleSettings): string {
  if (dates.length === 0) {
    return "The chosen banks have too few dates in common. Choose other banks, or carry prices over holidays (--calendar carry).";
  }
  return (
    `There is no data from ${from ?? "the start"} to ${to ?? "the end"}: it runs from ${isoFromDay(dates[0])} ` +
    `to ${isoFromDay(dates[dates.length - 1])}. Choose another period (--from, --to).`
  );
}
