import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import type { Format } from "../../../charts/format";
import type { Item } from "../../../charts/highlight";
import { Legend } from "../../../charts/Legend";
import { Ranking } from "../../../charts/Ranking";
import type { Table } from "../../../charts/table";
import type { Banks } from "../../../shell/use-banks";
import { amountFormat } from "../amounts";
import { movePercent, type Scenario } from "./wording";

export const UNITS = { percent: "Percent", money: "Money" };
export type Unit = keyof typeof UNITS;

/** A bank's or group's change, in percent or in money. */
export interface Move {
  item: Item;
  expected: number;
  low: number;
  high: number;
  tied: boolean;
}

/** The banks that are not shocked, the worst first. */
export function bankMoves(result: Scenario, unit: Unit, banks: Banks): Move[] {
  return result.order
    .map((ticker) => {
      const bank = result.series.indexOf(ticker);
      const scale = unit === "money" ? (result.caps?.[bank] ?? NaN) : 100;
      const [expected, low, high] = [result.expected, result.low, result.high].map((moves) => scale * moves[bank]);
      return { item: banks.item(ticker), expected, low, high, tied: result.tied[bank] };
    })
    .filter(({ expected }) => !Number.isNaN(expected))
    .sort((a, b) => a.expected - b.expected);
}

function formatOf(moves: Move[], unit: Unit): Format {
  return unit === "percent"
    ? movePercent
    : amountFormat(
        moves.map(({ expected }) => expected),
        { withSign: true },
      );
}

export function movesTable(moves: Move[], unit: Unit, subject: string): Table {
  const labels = ["Expected", "Low (10%)", "High (90%)"].map((label) => (unit === "money" ? `${label}, money` : label));
  return {
    columns: [
      { label: subject },
      ...labels.map((label) => ({ label, format: formatOf(moves, unit) })),
      { label: "Clear tie" },
    ],
    rows: moves.map(({ item, expected, low, high, tied }) => [item.label, expected, low, high, tied ? "Yes" : "No"]),
    ids: moves.map(({ item }) => item.id),
  };
}

/** Grows by doubling, so that the axis holds still under most of a drag and the bars are seen to move. */
function steadyDomain(moves: Move[], unit: Unit): [number, number] {
  const [lowest, highest] = [
    Math.min(0, ...moves.map(({ low }) => low)),
    Math.max(0, ...moves.map(({ high }) => high)),
  ];
  const base = unit === "money" ? 1 : 12.5;
  const doubled = (size: number): number => base * 2 ** Math.ceil(Math.log2(size / base));
  const least = Math.max(unit === "money" ? Number.MIN_VALUE : base / 4, doubled(Math.max(-lowest, highest)) / 8);
  return [-Math.max(least, doubled(-lowest)), Math.max(least, doubled(highest))];
}

export function ScenarioBars({ label, moves, unit }: { label: string; moves: Move[]; unit: Unit }): ReactElement {
  const { warm, cool } = usePalette();
  const format = formatOf(moves, unit);
  return (
    <Ranking
      label={label}
      bars={moves.map(({ item, expected, low, high, tied }) => ({
        ...{ ...item, value: expected, doubtful: !tied, fill: expected < 0 ? warm : cool },
        interval: [low, high],
        description: `${item.label}: ${format(expected)}, and 8 times in 10 between ${format(low)} and ${format(high)}`,
      }))}
      format={format}
      tickFormat={unit === "money" ? format : undefined}
      domain={steadyDomain(moves, unit)}
      axisLabel={unit === "money" ? "Change in market value, in the caps' units" : "Change in price, %"}
    />
  );
}

export function MovesLegend({ moves, banks }: { moves: Move[]; banks: Banks }): ReactElement {
  const { ink, noise } = usePalette();
  return (
    <Legend
      entries={[
        { label: "Range, 8 times in 10", colour: ink, mark: "line", size: 1 },
        ...(moves.some(({ tied }) => !tied) ? [{ label: "No clear tie to the shock", colour: noise }] : []),
        ...banks.groupLegend(moves.map(({ item }) => item.id)),
      ]}
    />
  );
}
