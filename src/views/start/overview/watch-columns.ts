import { dateInWords, fixed, numberFormat, percent, signed, UNDEFINED, type Format } from "../../../charts/format";
import type { Measure, Span, watch } from "../../../engine/analyses/today";
import type { ResultOf } from "../../../study/use-analysis";
import { amountFormat } from "../amounts";

export type Watch = ResultOf<typeof watch>;

export interface WatchColumn {
  /** The heading that it shares with its neighbours. */
  group: string;
  label: string;
  /** Where it stands alone, as in a file. */
  name: string;
  help: string;
  /** By bank. */
  values: number[];
  format: Format;
  /** A first click puts the lowest on top, since those are the worst. */
  lowFirst?: boolean;
  /** Marked where this lies outside the bank's usual range. */
  measure?: Measure;
  /** Its heading on a phone, which shows only the columns that have one. */
  onPhone?: string;
}

export type Shortfall = Pick<Watch, "mes" | "srisk">;

const inPercent = (shares: number[]): number[] => shares.map((share) => 100 * share);
const places: Format = (value) =>
  Number.isNaN(value) ? UNDEFINED : value === 0 ? "·" : `${value > 0 ? "↑" : "↓"} ${Math.abs(value)}`;

function returnColumns({ spans, changes, return1, return5, return20 }: Watch): WatchColumn[] {
  const all: [string, number[] | false | undefined, Measure?][] = [
    ["Day", spans.step === "day" && return1, "return1"],
    ["Week", changes.week && return5, "return5"],
    ["Month", changes.month && return20, "return20"],
    ["Quarter", changes.quarter?.return, spans.step === "quarter" ? "return1" : undefined],
    ["Year", spans.step === "year" && return1, "return1"],
  ];
  return all.flatMap(([label, values, measure]) => {
    const help = `The price's change over the last ${label.toLowerCase()}`;
    const column = { group: "Price change, %", label, name: `${label}'s return, %`, help, format: signed(1), measure };
    return values
      ? [{ ...column, values: inPercent(values), lowFirst: true, onPhone: label === "Month" ? "Month, %" : undefined }]
      : [];
  });
}

/** @param dynamic Takes the place of the watchlist's own MES and SRISK. */
export function watchColumns(result: Watch, span: Span, dynamic?: Shortfall): WatchColumn[] {
  const { mes, srisk } = dynamic ?? result;
  const change = result.changes[span];
  const [volatility, exposure] = ["Volatility", "Exposure"];
  const since = change ? `Since ${dateInWords(change.since)}` : "";
  const columns: (Omit<WatchColumn, "values"> & { values?: number[] })[] = [
    {
      ...{ group: "Last year", label: "From high", name: "From the year's high, %", onPhone: "From high" },
      help: "The drawdown: the last price against the highest of the last year",
      ...{
        values: inPercent(result.drawdown),
        format: (value) => `${signed(0)(value)}%`,
        lowFirst: true,
        measure: "drawdown",
      },
    },
    ...returnColumns(result),
    {
      ...{ group: volatility, label: "Annual", name: "Volatility, % a year", values: inPercent(result.volatility) },
      ...{ help: "Recent moves weigh most", format: percent(0) },
    },
    {
      ...{ group: volatility, label: "× usual", name: "Volatility over its usual", onPhone: "Vol. ×\u00a0usual" },
      help: "Against the median of the bank's own past",
      ...{ values: result.volatilityRatio, format: numberFormat(".1f", "×"), measure: "volatility" },
    },
    {
      ...{ group: exposure, label: "MES", name: "MES, %", values: mes && inPercent(mes), format: percent(1) },
      help: "Marginal expected shortfall: the bank's mean loss on the market's worst days",
    },
    {
      ...{ group: exposure, label: "Leverage", name: "Leverage", values: result.leverage, format: fixed(1) },
      help: "Liabilities and market value together, over market value",
    },
    {
      ...{ group: exposure, label: "SRISK", name: "SRISK", values: srisk, format: amountFormat(srisk ?? []) },
      help: "The capital that the bank would lack after a crisis, in the files' units",
    },
    {
      ...{
        group: since,
        label: "Place",
        name: `Places climbed over the ${span}`,
        values: change?.places,
        format: places,
      },
      help: "Places moved towards the top of this list",
    },
    {
      ...{
        group: since,
        label: "Volatility",
        name: `Change in volatility over the ${span}, points`,
        format: signed(0),
      },
      ...{ help: "The change in volatility, in percentage points", values: change && inPercent(change.volatility) },
    },
    {
      ...{
        group: since,
        label: "SRISK",
        name: `Change in SRISK over the ${span}`,
        format: amountFormat(srisk ?? [], { withSign: true }),
      },
      ...{ help: "The change in SRISK", values: dynamic ? undefined : change?.srisk },
    },
  ];
  return columns.filter((column): column is WatchColumn => column.values !== undefined);
}
