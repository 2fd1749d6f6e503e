import { createContext, useContext, useId, useLayoutEffect } from "react";

export interface NamedDay {
  name: string;
  day: number;
}

/** What every chart of a figure takes from the study, so that no view has to hand it down. */
export interface Surroundings {
  /** Puts a text that was written for banks and daily rows into the study's own words. */
  words(text: string): string;
  /** In order of date. */
  events: NamedDay[];
  /** Nothing later is drawn. */
  lastDay: number;
}

export const SurroundingsContext = createContext<Surroundings>({
  words: (text) => text,
  events: [],
  lastDay: Infinity,
});

export function useSurroundings(): Surroundings {
  return useContext(SurroundingsContext);
}

export function useWords(): Surroundings["words"] {
  return useSurroundings().words;
}

/** `key` explains the letters and numbers that stand for names; `axis` says what runs off a scale. */
export type RemarkKind = "key" | "axis";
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
