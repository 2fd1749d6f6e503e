import type { BankTable } from "../engine/data/bank-table";
import type { MarketData } from "../engine/data/dataset";
import { isoFromDay, type DateRange } from "../engine/data/dates";
import type { Recipe } from "../engine/import/import-files";

export interface NamedPeriod extends DateRange {
  name: string;
}

export interface NamedEvent {
  name: string;
  date: string;
}

/** What a published study opens on, beside its title. */
export interface FrontMatter {
  authors?: string;
  year?: string;
  abstract?: string;
  /** Each by its view's id and its own title. */
  figures?: { view: string; title: string }[];
}

/** The id of the front page, which stands among the views in links. */
export const FRONT_VIEW = "front";

export type Scalar = string | number | boolean;
export type ChoiceValue = Scalar | Scalar[];
export type ChoiceValues = Record<string, ChoiceValue>;

/** Everything that the user chose about how the data are analysed and shown. */
export interface Choices {
  view: string;
  title: string;
  notes: string;
  front?: FrontMatter;
  /** What the study calls its series, if not banks. */
  noun?: { one: string; many: string };
  periods: NamedPeriod[];
  /** Marked on every time chart. */
  events?: NamedEvent[];
  /** The name of the period in view; absent for the whole sample. */
  period?: string;
  /** The bank marked in every figure. */
  picked?: string;
  /** Pins the defaults of that format. A scope's own `defaults` setting overrules it. Absent in a new study. */
  defaults?: 1;
  /** Settings for every analysis that has none of its own by that name. */
  shared: ChoiceValues;
  /** Settings that differ from their defaults, by the analyses' scope. */
  settings: Record<string, ChoiceValues>;
  /** How figures are shown, keyed `view.option`. */
  options: ChoiceValues;
}

/** New data open in the view that was open, but have no front page yet. */
export function viewToKeep({ view }: Choices): string {
  return view === FRONT_VIEW ? "" : view;
}

export interface FileRecord {
  name: string;
  sha256: string;
  /** Absent for an upload, and for an address that holds a key. */
  url?: string;
}

export type SourceStep = { kind: "simulated" } | { kind: "files"; files: FileRecord[]; recipe: Recipe };

export const PRICE_SOURCES = { yahoo: "Yahoo Finance", eodhd: "EODHD", ecb: "ECB Data Portal" } as const;
export type PriceSource = keyof typeof PRICE_SOURCES;

/** What was fetched by ticker, so that it can be brought up to date. */
export interface Feed {
  tickers: Partial<Record<PriceSource, string[]>>;
  from?: string;
  /** What every price was converted to. */
  currency?: string;
  ciss?: boolean;
  /** The day of the last fetch. */
  fetched: string;
  /** The checksum of the data before any update, by which a link knows a later edition of them. */
  origin: string;
}

/** Where the data came from, in enough detail to make it again. */
export interface Source {
  label: string;
  credit?: string;
  /** Of the data themselves. */
  checksum: string;
  /** The first made the data, and each later one added to it. */
  steps: SourceStep[];
  /** If set, the steps alone do not make the data again: vendors revise their prices. */
  feed?: Feed;
}

/** The simulated system is made on demand, so it needs no checksum of its numbers. */
export const SIMULATED_CHECKSUM = "simulated";

export function isSimulated({ steps }: Source): boolean {
  return steps[0]?.kind === "simulated";
}

export function filesOf({ steps }: Source): FileRecord[] {
  return steps.flatMap((step) => (step.kind === "files" ? step.files : []));
}

export interface Study {
  source: Source;
  data: MarketData;
  banks: BankTable;
  choices: Choices;
}

/** "20 series, 2014-01-02 to 2023-12-29" */
export function extentOf({ panel: { names, dates } }: MarketData): string {
  return `${names.length} series, ${isoFromDay(dates[0])} to ${isoFromDay(dates[dates.length - 1])}`;
}

/** A study without its numbers: what a link holds. */
export type StudyOutline = Omit<Study, "data">;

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
