import type { BankTable } from "../engine/data/bank-table";
import type { MarketData } from "../engine/data/dataset";
import type { DateRange } from "../engine/data/dates";

export interface NamedPeriod extends DateRange {
  name: string;
}

export type Scalar = string | number | boolean;
export type ChoiceValue = Scalar | Scalar[];
export type ChoiceValues = Record<string, ChoiceValue>;

/** Everything that the user chose about how the data are analysed and shown. */
export interface Choices {
  view: string;
  title: string;
  notes: string;
  periods: NamedPeriod[];
  /** The name of the period in view; absent for the whole sample. */
  period?: string;
  /** The bank marked in every figure. */
  picked?: string;
  /** Settings that hold for every analysis. */
  shared: ChoiceValues;
  /** Settings that differ from their defaults, by the analyses' scope. */
  settings: Record<string, ChoiceValues>;
  /** How figures are shown, keyed `view.option`. */
  options: ChoiceValues;
}

export interface Source {
  kind: "simulated" | "upload";
  label: string;
}

export interface Study {
  source: Source;
  data: MarketData;
  banks: BankTable;
  choices: Choices;
}

/** An empty `view` is the landing view. */
export const NO_CHOICES: Choices = {
  view: "",
  title: "",
  notes: "",
  periods: [],
  shared: {},
  settings: {},
  options: {},
};
