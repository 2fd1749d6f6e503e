import type { Dataset } from "../../data/dataset";
import { isoFromDay } from "../../data/dates";
import { cutDates, selectSeries, type Panel } from "../../data/panel";
import { InputError } from "../../errors";
import { datasetAsOf } from "../../sample/as-of";
import { withoutImpossibleValues } from "../../sample/calendar";
import { withoutPadding, type Padded } from "../../sample/padding";
import { resolveRoles, type Roles } from "../../sample/roles";
import type { SettingsOf } from "../../settings/parse";
import type { presentFields } from "./settings";

/** A bank with no value on this many of the last dates has stopped; fewer may be a holiday. */
export const RECENT_DATES = 5;

export interface Present {
  /** Cut at the date stood on, without impossible values or padding. */
  dataset: Dataset;
  roles: Roles;
  banks: Panel;
  /** The dates on which any bank has a value. */
  dates: Int32Array;
  /** Each bank's last date with a value; NaN if it has none. */
  lastDays: number[];
  /** The banks with a value on one of the last dates. */
  trading: string[];
  padded: Padded[];
}

/** Who is still trading, whatever the sample rule. */
export function presentOf(whole: Dataset, settings: SettingsOf<typeof presentFields>): Present {
  const roles = resolveRoles(whole, settings);
  if (roles.banks.length === 0) {
    throw new InputError("This needs a bank, and has none. Choose some (--series), or add a file that holds some.");
  }
  if (cutDates(whole.panel, undefined, settings.to).dates.length === 0) {
    const start = isoFromDay(whole.panel.dates[0]);
    throw new InputError(`There is no data by ${settings.to}: it starts on ${start}. Choose a later date (--to).`);
  }
  const known = datasetAsOf(whole, settings.to);
  const { panel, padded } = withoutPadding(known);
  const dataset = { ...known, panel: withoutImpossibleValues(panel, known.values) };
  const banks = selectSeries(dataset.panel, roles.banks);
  const dates = banks.dates.filter((_, row) => banks.columns.some((column) => !Number.isNaN(column[row])));
  if (dates.length === 0) {
    throw new InputError(
      "No chosen bank has a value by this date. Choose other banks (--series) or a later date (--as-of).",
    );
  }
  const lastDays = banks.columns.map(
    (column) => banks.dates[column.findLastIndex((value) => !Number.isNaN(value))] ?? NaN,
  );
  const recent = dates[Math.max(0, dates.length - RECENT_DATES)];
  const trading = banks.names.filter((_, bank) => lastDays[bank] >= recent);
  return {
    dataset,
    roles,
    banks,
    dates,
    lastDays,
    trading,
    padded: padded.filter(({ series }) => banks.names.includes(series)),
  };
}

export function paddingNotes({ padded }: Present): string[] {
  return padded.map(({ series, ended }) => `${series} has not moved since ${ended}, so it counts as stopped then.`);
}

export function reasonForEnd(lastDay: number): string {
  return Number.isNaN(lastDay) ? "no values" : `ends ${isoFromDay(lastDay)}`;
}
