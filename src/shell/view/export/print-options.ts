import { create } from "zustand";
import type { Theme } from "../../../charts/colours";
import type { PrintLabels } from "../../../charts/printing";
import { bankName } from "../../../engine/data/bank-table";
import type { Study } from "../../../study/study";

/** By centimetres. */
export const PRINT_WIDTHS: [string, string][] = [
  ["8.5", "One column, 8.5 cm"],
  ["13.5", "Thesis, 13.5 cm"],
  ["16", "Page, 16 cm"],
  ["24", "Landscape, 24 cm"],
];

export interface PrintOptions {
  centimetres: number;
  theme: Theme;
  labels: PrintLabels;
  /** With the title, settings, warnings, notes and source. */
  framed: boolean;
}

/** The same for every figure, since they go into one document. */
export const printOptionsStore = create<PrintOptions>(() => ({
  centimetres: 16,
  theme: "light",
  labels: "names",
  framed: true,
}));

/** The tickers of the banks that have a name of their own, by that name. */
export function tickersByName({ data, banks }: Study): Map<string, string> {
  const pairs = data.panel.names.map((ticker): [string, string] => [bankName(banks, ticker), ticker]);
  return new Map(pairs.filter(([name, ticker]) => name !== ticker));
}
