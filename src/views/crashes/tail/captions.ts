import { fixed, plainPercent, whole } from "../../../charts/format";
import type { Cell, Table, TableColumn } from "../../../charts/table";
import type { tail, Pair, LossSettings, TailSettings } from "../../../engine/analyses/crashes";
import { counted } from "../../../engine/words";
import type { Banks } from "../../../shell/use-banks";
import { captionOf, datesInWords } from "../../../shell/wording";
import type { ResultOf } from "../../../study/use-analysis";

export type CrashResult = ResultOf<typeof tail>;

export const KIND_NAMES: Record<Pair["kind"], string> = {
  "parent-subsidiary": "Parent–subsidiary",
  "subsidiary-subsidiary": "Subsidiary–subsidiary",
  domestic: "Other domestic",
  "cross-border": "Cross-border",
  market: "Bank–market",
};

export const MEASURE_LABEL = "Expected crashes in the pair, given at least one";
export const measureText = fixed(3);

/** The one warning that leaves every measure standing, and so is a footnote. */
export function isAboutJackknife(warning: string): boolean {
  return warning.includes("no jackknife range");
}

export function returnsCaption({ frequency, riskAdjusted }: LossSettings): string {
  return `${frequency}${riskAdjusted ? " risk-adjusted" : ""} returns`;
}

export function crashInWords({ quantile, threshold }: TailSettings): string {
  return quantile
    ? `one of a bank's worst ${plainPercent(quantile)} of returns`
    : `a loss above ${plainPercent(threshold)}`;
}

export function sampleCaption({ start, end, settings }: CrashResult): string {
  return captionOf(datesInWords(start, end), returnsCaption(settings));
}

export function crashCaption(result: CrashResult): string {
  return captionOf(sampleCaption(result), `a crash is ${crashInWords(result.settings)}`);
}

export function pairInWords(pair: Pair, banks: Banks): string {
  const { a, b, kind, n, both, either, measure, interval, chance } = pair;
  const names = `${banks.name(a)} and ${banks.name(b)} (${KIND_NAMES[kind].toLowerCase()})`;
  if (!interval) return `${names}: undefined, as ${n === 0 ? "they have no dates in common" : "neither crashed"}`;
  return (
    `${names}: ${measureText(measure)}\nBoth crashed in ${whole(both)} of the ` +
    `${counted(either, "day")} when either did\n` +
    `90% interval ${interval.map(measureText).join(" to ")}; if independent, ${measureText(chance)}`
  );
}

export const COUNT_COLUMNS: TableColumn[] = [
  ...["Returns", "Both crash", "Either crashes"].map((label) => ({ label, format: whole })),
  ...["Measure", "90% low", "90% high", "Jackknife low", "Jackknife high", "If independent"].map((label) => ({
    label,
    format: measureText,
  })),
];

export function countCells({ n, both, either, measure, interval, jackknife, chance }: Pair): Cell[] {
  return [n, both, either, measure, ...(interval ?? [NaN, NaN]), ...(jackknife ?? [NaN, NaN]), chance];
}

export function pairsTable(pairs: Pair[], banks: Banks): Table {
  return {
    columns: [{ label: "Bank" }, { label: "With" }, { label: "Kind" }, ...COUNT_COLUMNS],
    rows: pairs.map((pair) => [banks.name(pair.a), banks.name(pair.b), KIND_NAMES[pair.kind], ...countCells(pair)]),
  };
}
