import { fixed, pValue } from "../../../charts/format";
import type { Item } from "../../../charts/highlight";
import type { Bar } from "../../../charts/Ranking";
import type { Cell, TableColumn } from "../../../charts/table";
import type { Coefficient, SpilloverMatrices } from "../../../engine/analyses/states";
import { indices } from "../../../engine/numerics/statistics";
import type { StatesResult } from "./captions";

/** Positions among a result's series. */
export interface Link {
  source: number;
  receiver: number;
}

export const LEVEL = 0.05;
/** Figures with a row for each link stop here. Their tables do not. */
export const MOST_ROWS = 20;

export function allLinks({ series }: StatesResult): Link[] {
  const places = indices(series.length);
  return places.flatMap((source) => places.flatMap((receiver) => (source === receiver ? [] : [{ source, receiver }])));
}

export function coefficientAt(matrices: SpilloverMatrices, { source, receiver }: Link): Coefficient {
  return {
    value: matrices.spillovers[receiver][source],
    standardError: matrices.standardErrors[receiver][source],
    low: matrices.low[receiver][source],
    high: matrices.high[receiver][source],
    pValue: matrices.pValues[receiver][source],
  };
}

/** In the groups' own order: no test can say which is the larger, so they are not ranked. */
export function definedLinks(result: StatesResult, matrices: SpilloverMatrices = result.states[0]): Link[] {
  return allLinks(result).filter(({ source, receiver }) => Number.isFinite(matrices.spillovers[receiver][source]));
}

export function coefficientInWords({ value, low, high, pValue: p }: Coefficient): string {
  const print = fixed(3);
  if (Number.isNaN(value)) return "undefined";
  if (Number.isNaN(p)) return print(value);
  return `${print(value)} (95% interval ${print(low)} to ${print(high)}; p-value ${pValue(p)})`;
}

export function linkInWords(items: Item[], matrices: SpilloverMatrices, link: Link): string {
  const [source, receiver] = [items[link.source].label, items[link.receiver].label];
  const coefficient = coefficientAt(matrices, link);
  return Number.isNaN(coefficient.value)
    ? `The spillover from ${source} to ${receiver} is undefined`
    : `A point more of value at risk in ${source} goes with ${coefficientInWords(coefficient)} in ${receiver}`;
}

export function linkBar(items: Item[], matrices: SpilloverMatrices, link: Link): Bar {
  const [source, receiver] = [items[link.source], items[link.receiver]];
  const coefficient = coefficientAt(matrices, link);
  const label = `${source.label} → ${receiver.label}`;
  return {
    id: source.id,
    label,
    short: `${source.short ?? source.label} → ${receiver.short ?? receiver.label}`,
    value: coefficient.value,
    interval: [coefficient.low, coefficient.high],
    doubtful: coefficient.pValue >= LEVEL,
    description: `${label}: ${coefficientInWords(coefficient)}`,
  };
}

export const LINK_COLUMNS: TableColumn[] = [{ label: "Source" }, { label: "Receiver" }];

export function linkCells(items: Item[], { source, receiver }: Link): Cell[] {
  return [items[source].label, items[receiver].label];
}

export function coefficientColumns(name: string): TableColumn[] {
  return [
    ...[name, "Standard error", "95% low", "95% high"].map((label) => ({ label, format: fixed(4) })),
    { label: "p-value", format: pValue },
  ];
}

export function coefficientCells({ value, standardError, low, high, pValue: p }: Coefficient): Cell[] {
  return [value, standardError, low, high, p];
}
