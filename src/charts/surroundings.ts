import { createContext, useContext, useId, useLayoutEffect } from "react";
import { createStore, type StoreApi } from "zustand";

export interface NamedDay {
  name: string;
  day: number;
}

/** A figure as it was when the reader pinned it. */
export interface Pin {
  caption: string;
  charts: { name: string; shown: unknown }[];
  /** Its table's numbers, as written. */
  cells: Map<string, string>;
}

/** How much of a network is drawn. */
export interface NetworkDetail {
  /** The groups that stand as one node each. */
  merged: string[];
  /** Only the strongest links are drawn. */
  thinned: boolean;
}

/** What the reader did to a figure, which holds while its results change and goes into its exports. */
export interface FigureMemory {
  pin?: Pin;
  /** By the network's nodes. */
  networks: Record<string, NetworkDetail | undefined>;
}

export function newMemory(): StoreApi<FigureMemory> {
  return createStore<FigureMemory>(() => ({ networks: {} }));
}

/** What every chart of a figure takes from the study, so that no view has to hand it down. */
export interface Surroundings {
  /** Puts a text that was written for banks and daily rows into the study's own words. */
  words(text: string): string;
  /** In order of date. */
  events: NamedDay[];
  /** Nothing later is drawn. */
  lastDay: number;
  memory: StoreApi<FigureMemory>;
  /** The figure's charts list themselves here, for pinning. */
  charts: Map<string, { name: string; read(): unknown }>;
}

export const SurroundingsContext = createContext<Surroundings>({
  words: (text) => text,
  events: [],
  lastDay: Infinity,
  memory: newMemory(),
  charts: new Map(),
});

export function useSurroundings(): Surroundings {
  return useContext(SurroundingsContext);
}

export function useWords(): Surroundings["words"] {
  return useSurroundings().words;
}

/** `key` explains the letters and numbers that stand for names; `axis` says what runs off a scale; `moves`, what differs from the pin. */
export type RemarkKind = "key" | "axis" | "moves";
export type Remarks = [kind: RemarkKind, texts: string[]];

export const RemarksContext = createContext<((chart: string, remarks?: Remarks) => void) | undefined>(undefined);

/** Has the figure say these under its charts, once however many charts ask. */
export function useRemarks(kind: RemarkKind, texts: string[]): void {
  const tell = useContext(RemarksContext);
  const chart = useId();
  const said = JSON.stringify(texts);
  useLayoutEffect(() => {
    if (!tell || said === "[]") return;
    tell(chart, [kind, JSON.parse(said) as string[]]);
    return () => tell(chart);
  }, [tell, chart, kind, said]);
}
