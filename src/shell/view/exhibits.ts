import { createContext, type ReactNode } from "react";
import type { Theme } from "../../charts/colours";
import type { Surroundings } from "../../charts/surroundings";
import type { Table } from "../../charts/table";

/** A figure or table as exports see it. */
export interface Exhibit {
  title: string;
  caption: string;
  notes: string[];
  warnings: string[];
  /** How to draw it again, for print; absent for a table. `theme` is the one that its view has picked colours from. */
  drawing?: { draw(): ReactNode; surroundings: Surroundings; theme: Theme };
  table(): Table;
}

export interface Absence {
  title: string;
  reason: string;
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
  addExhibit(element: HTMLElement, read: () => Exhibit | Absence): () => void;
  setMethod(method: MethodNote): void;
}

export const CollectorContext = createContext<Collector | undefined>(undefined);
