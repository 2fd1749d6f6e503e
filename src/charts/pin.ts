import { createContext, useContext, useId, useLayoutEffect } from "react";
import { useStore } from "zustand";
import { textsOfTable, UNMOVED, withoutNumbers } from "./moves";
import { printLabels } from "./printing";
import { useRemarks, useSurroundings, type Pin, type Surroundings } from "./surroundings";
import type { Table } from "./table";

/** The title of the panel that a chart stands in. */
export const PanelContext = createContext("");

/** Keeps what the figure's charts show now, to be drawn beside whatever they show later. */
export function pinFigure({ memory, charts }: Surroundings, caption: string, table: Table): void {
  const cells = textsOfTable(table)
    .flat()
    .filter(({ value }) => Number.isFinite(value));
  memory.setState({
    pin: {
      caption,
      charts: [...charts.values()].map(({ name, read }) => ({ name, shown: read() })),
      cells: new Map(cells.map(({ key, text }) => [key, text])),
    },
  });
}

export function usePin(): Pin | undefined {
  return useStore(useSurroundings().memory, ({ pin }) => pin);
}

/**
 * What this chart showed when its figure was pinned. A chart is known by its kind, panel, label and unit, in which
 * only numbers may change, so that unlike things are never compared.
 */
export function usePinned<Shown>(identity: (string | undefined)[], read: () => Shown): Shown | undefined {
  const { charts } = useSurroundings();
  const name = [useContext(PanelContext), ...identity].join("\n");
  const id = useId();
  const isPrint = printLabels() !== undefined;
  useLayoutEffect(() => {
    if (isPrint) return;
    charts.set(id, { name, read });
    return () => void charts.delete(id);
  });
  const pinned = usePin()?.charts ?? [];
  const same = pinned.filter((chart) => chart.name === name);
  const alike = same.length > 0 ? same : pinned.filter((chart) => withoutNumbers(chart.name) === withoutNumbers(name));
  return alike.length === 1 ? (alike[0].shown as Shown) : undefined;
}

/** Has the figure say what moved in this chart. */
export function useMoves(sentence: string | undefined): void {
  const panel = useContext(PanelContext);
  useRemarks("moves", sentence ? [panel && sentence !== UNMOVED ? `${panel}: ${sentence}` : sentence] : []);
}
