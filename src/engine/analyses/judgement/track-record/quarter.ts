import type { Dataset } from "../../../data/dataset";
import { dayFromIso, lastOnOrBefore } from "../../../data/dates";
import { carriedForward, columnOf, cutDates, sliceRows } from "../../../data/panel";
import { InputError } from "../../../errors";
import { centred, dot, mean, standardDeviation, sum } from "../../../numerics/statistics";
import { datasetAsOf } from "../../../sample/as-of";
import { reachesEnd } from "../../../sample/calendar";
import { formPeriod } from "../../../sample/period";
import { resolveRoles } from "../../../sample/roles";
import { buildSample } from "../../../sample/sample";
import { parseSettings } from "../../../settings/parse";
import { inlineContext } from "../../analysis";
import { defineTask } from "../../task";
import { rankBanks } from "../compare/questions";
import { runSources } from "../compare/run-sources";
import { compareFields, type CompareSettings } from "../compare/settings";
import { settingsOfSource, sourcesNeeded } from "../compare/source-settings";
import type { RecordSettings } from "./settings";

export interface Quarter {
  /** The first day that the methods see, the quarter's last, and the last of its losses. */
  from: string;
  date: string;
  until: string;
}

export interface Reading {
  id: string;
  name: string;
  kind: "consensus" | "method" | "plain";
  /** By bank; the highest is held to be at most risk. */
  values: number[];
}

interface Shared {
  dataset: Dataset;
  series: string[];
  settings: RecordSettings;
}

/** The share of its price that a bank lost from one date to the other. One that ends in between keeps its last price. */
export function lossOf({ panel, values }: Dataset, bank: string, { date, until }: Quarter): number {
  const column = columnOf(panel, bank) ?? new Float64Array();
  const [now, later] = [date, until].map((iso) => lastOnOrBefore(panel.dates, dayFromIso(iso)) + 1);
  const isQuoted = (value: number): boolean => (values === "prices" ? value > 0 : !Number.isNaN(value));
  const last = column.subarray(0, now).findLastIndex(isQuoted);
  if (!reachesEnd(last, panel.dates.subarray(0, now))) return NaN;
  const coming = column.subarray(now, later).filter((value) => !Number.isNaN(value));
  if (coming.length === 0) return NaN;
  if (values === "prices") return 1 - Math.max(0, coming[coming.length - 1]) / column[last];
  return -Math.expm1(sum(values === "returns" ? coming.map((value) => Math.log1p(Math.max(-1, value))) : coming));
}

function plainReadings(dataset: Dataset, series: string[], settings: CompareSettings, date: string): Reading[] {
  const sample = buildSample(
    dataset,
    { ...settings, transform: "return" },
    { transform: "return", companions: ({ market }) => [market] },
  );
  const { panel } = formPeriod(sample.panel, settings);
  const banks = series.map((bank) => columnOf(panel, bank));
  const listed = banks.filter((column) => column !== undefined);
  const market = centred(
    columnOf(panel, sample.roles.market ?? "") ?? listed[0].map((_, row) => mean(listed.map((column) => column[row]))),
  );
  const known = (part: "caps" | "liabilities", bank: string): number =>
    dataset[part] ? carriedForward(dataset[part], bank, [dayFromIso(date)])[0] : NaN;
  const readings = {
    Volatility: banks.map((column) => (column ? standardDeviation(column) : NaN)),
    Beta: banks.map((column) => (column ? dot(column, market) / dot(market, market) : NaN)),
    Leverage: series.map((bank) => 1 + known("liabilities", bank) / known("caps", bank)),
  };
  return Object.entries(readings).map(([name, values]) => ({ id: name.toLowerCase(), name, kind: "plain", values }));
}

/** Every measure of every bank, from what was known at the quarter's end. None if the data then were too few. */
export const readQuarter = defineTask(
  "track-record/quarter",
  async ({ dataset: whole, series, settings }: Shared, { from, date }: Quarter): Promise<Reading[]> => {
    try {
      const known = datasetAsOf(whole, date);
      const { dates } = known.panel;
      const skipped = dates.length - cutDates(known.panel, from).dates.length;
      const dataset = { ...known, panel: sliceRows(known.panel, Math.max(0, skipped - 1)) };
      const isListed = (name: string): boolean => dataset.panel.names.includes(name);
      const { controls } = resolveRoles(whole, settings);
      // The bootstrap would take minutes, and in so few tail days passes almost no pair.
      const methodSettings = {
        ...settings.methodSettings,
        quantilogram: { ...settings.methodSettings?.quantilogram, test: "chi-square", correction: "bonferroni" },
      };
      const own = parseSettings(compareFields, {
        ...{ ...settings, series: series.filter(isListed), controls: controls.filter(isListed), methodSettings },
        ...{ from, to: date, sampleRule: "coverage", rankingsOnly: true },
      });
      const planned = sourcesNeeded(own).map((key) => ({
        key,
        own: { ...settingsOfSource(key, own), placebo: 0, sampleRule: "coverage" },
      }));
      const { consensus, methods, questions } = rankBanks(
        series,
        own.methods,
        await runSources(inlineContext(dataset), planned),
      );
      return [
        { id: "consensus", name: "Consensus of all", kind: "consensus", values: consensus.score },
        {
          id: "vulnerable",
          name: "Consensus: vulnerable",
          kind: "consensus",
          values: questions.vulnerable.consensus.score,
        },
        { id: "matters", name: "Consensus: matters", kind: "consensus", values: questions.matters.consensus.score },
        ...methods.map(({ id, name, ranks }): Reading => ({
          id,
          name,
          kind: "method",
          values: ranks.map((rank) => -rank),
        })),
        ...plainReadings(dataset, series, own, date),
      ];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  },
);
