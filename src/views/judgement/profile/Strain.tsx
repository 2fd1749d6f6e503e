import type { ReactElement } from "react";
import { dateInWords, fixed, numberFormat, shareAsPercent, signed, type Format } from "../../../charts/format";
import type { Table } from "../../../charts/table";
import type { Measure, Span } from "../../../engine/analyses/today";
import { quantile } from "../../../engine/numerics/statistics";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { amountFormat } from "../../start/amounts";
import type { Watch } from "../../start/overview/watch-columns";

const change = numberFormat("+.1%");
const SPAN_NAMES: Record<Span, string> = { week: "A week", month: "A month", quarter: "A quarter" };

function strainTable(result: Watch, bank: number): Table {
  const { changes, drawdown, volatility, volatilityRatio, mes, leverage, srisk, unusual } = result;
  const rows: [string, number[] | undefined, Format, Measure?][] = [
    ["Last month's return", changes.month?.return, change, "return20"],
    ["From the year's high", drawdown, change, "drawdown"],
    ["Volatility, a year", volatility, shareAsPercent(0), "volatility"],
    ["Times its usual volatility", volatilityRatio, fixed(1)],
    ["Loss on the market's worst days", mes, shareAsPercent(1)],
    ["Leverage", leverage, fixed(1)],
    ["SRISK", srisk, amountFormat(srisk ?? [])],
  ];
  const known = rows.filter(([, values]) => Number.isFinite(values?.[bank]));
  return {
    columns: [{ label: "Measure" }, { label: "This bank" }, { label: "Median bank" }],
    rows: known.map(([name, values = [], , measure]) => [
      measure && unusual[bank].includes(measure) ? `${name} *` : name,
      values[bank],
      quantile(values.filter(Number.isFinite), 0.5),
    ]),
    rowFormats: known.map(([, , format]) => format),
  };
}

function changeTable({ changes }: Watch, bank: number): Table {
  return {
    columns: [
      { label: "Over" },
      { label: "Price", format: change },
      { label: "Median bank", format: change },
      { label: "Volatility", format: signed(0), help: "In percentage points" },
      { label: "Places up", format: signed(0), help: "On the watchlist" },
    ],
    rows: Object.entries(changes).map(([span, moved]) => [
      ...[SPAN_NAMES[span as Span], moved.return[bank], quantile(moved.return.filter(Number.isFinite), 0.5)],
      ...[100 * moved.volatility[bank], moved.places[bank]],
    ]),
  };
}

const NO_TABLE: Table = { columns: [], rows: [] };

function ofBank(read: (result: Watch, bank: number) => Table, ticker: string): (result: Watch) => Table {
  return (result) => (result.series.includes(ticker) ? read(result, result.series.indexOf(ticker)) : NO_TABLE);
}

export function Strain({ job, bank }: { job: Job<Watch>; bank: string }): ReactElement {
  return (
    <Figure<Watch>
      title="Strain"
      job={job}
      caption={({ date }) => dateInWords(date)}
      table={ofBank(strainTable, bank)}
      notes={({ strained }) => [
        `${strained.includes(bank) ? "* Outside its own usual range. " : ""}This is what the market has priced, not a forecast.`,
      ]}
      height={220}
    />
  );
}

export function WhatChanged({ job, bank }: { job: Job<Watch>; bank: string }): ReactElement {
  return (
    <Figure<Watch>
      title="What changed"
      job={job}
      caption={({ date }) => `Up to ${dateInWords(date)}`}
      table={ofBank(changeTable, bank)}
      height={110}
    />
  );
}
