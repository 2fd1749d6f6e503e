import { createContext } from "react";
import type { Table } from "../../charts/table";

/** A figure or table as exports see it. */
export interface Exhibit {
  title: string;
  caption: string;
  notes: string[];
  warnings: string[];
  /** Holds its drawings; absent for a table. */
  body?: HTMLElement;
  table(): Table;
}

export interface MethodNote {
  /** Paragraphs, and formulas in TeX. */
  steps: (string | { formula: string })[];
  /** Where we differ from the source, and why. */
  departures: string[];
  /** Full citations. */
  sources: string[];
}

/** A view drawn for a report tells the collector what it shows. */
export interface Collector {
  /** `read` gives the exhibit, or else why there is none. Returns a function that takes it back. */
  addExhibit(element: HTMLElement, read: () => Exhibit | string): () => void;
  setMethod(method: MethodNote): void;
}

export const CollectorContext = createContext<Collector | undefined>(undefined);
