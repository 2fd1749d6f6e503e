import { useMemo } from "react";
import { categoryColour, distinctColour, usePalette } from "../charts/colours";
import type { Item } from "../charts/highlight";
import type { LegendEntry } from "../charts/Legend";
import { bankField, bankName, bankRole } from "../engine/data/bank-table";
import { UNGROUPED } from "../engine/sample/groups";
import { useStudy } from "../study/store";

/** Names, groups and colours, the same in every figure. */
export interface Banks {
  /** The chosen banks' tickers. */
  chosen: string[];
  name(ticker: string): string;
  /** Undefined while the study has no grouping. */
  group(ticker: string): string | undefined;
  /** The bank's own, for its line. */
  colour(ticker: string): string;
  groupColour(group: string): string;
  /** Keyed with its group's colour. */
  item(ticker: string): Item;
  groupItem(group: string): Item;
  /** The groups that these banks fall in, in the study's order. */
  groupsOf(tickers: readonly string[]): string[];
  groupLegend(tickers: readonly string[], mark?: LegendEntry["mark"]): LegendEntry[];
  /** Positions of the tickers, with each group's together. */
  orderByGroup(tickers: readonly string[]): number[];
}

export function useBanks(): Banks {
  const table = useStudy((study) => study.banks);
  const tickers = useStudy((study) => study.data.panel.names);
  const groupBy = useStudy((study) => study.choices.shared.groupBy);
  const series = useStudy((study) => study.choices.shared.series);
  const palette = usePalette();
  return useMemo(() => {
    const names = new Map(tickers.map((ticker) => [ticker, bankName(table, ticker)]));
    const labels = new Map(
      tickers.map((ticker) => [ticker, groupBy ? bankField(table, ticker, String(groupBy)) || UNGROUPED : undefined]),
    );
    const groups = [...new Set([...labels.values()].filter((label) => label !== undefined))].sort(
      (a, b) => Number(a === UNGROUPED) - Number(b === UNGROUPED),
    );
    const name = (ticker: string): string => names.get(ticker) ?? ticker;
    const groupColour = (group: string): string =>
      group === UNGROUPED || !groups.includes(group) ? palette.noise : categoryColour(groups.indexOf(group), palette);
    const groupsOf = (some: readonly string[]): string[] =>
      groups.filter((group) => some.some((ticker) => labels.get(ticker) === group));
    const groupRank = (ticker: string): number => groups.indexOf(labels.get(ticker) ?? "");
    return {
      chosen: tickers.filter((ticker) =>
        Array.isArray(series) ? series.includes(ticker) : bankRole(table, ticker) === "bank",
      ),
      name,
      group: (ticker) => labels.get(ticker),
      colour: (ticker) => distinctColour(Math.max(0, tickers.indexOf(ticker)), palette),
      groupColour,
      item: (ticker) => {
        const group = labels.get(ticker);
        return { id: ticker, label: name(ticker), short: ticker, colour: group && groupColour(group) };
      },
      groupItem: (group) => ({ id: `group:${group}`, label: group, colour: groupColour(group) }),
      groupsOf,
      groupLegend: (some, mark) => groupsOf(some).map((group) => ({ label: group, colour: groupColour(group), mark })),
      orderByGroup: (some) => some.map((_, index) => index).sort((a, b) => groupRank(some[a]) - groupRank(some[b])),
    };
  }, [table, tickers, groupBy, series, palette]);
}
