import { bankRole, type Role } from "../data/bank-table";
import type { Dataset } from "../data/dataset";
import { InputError } from "../errors";
import { listInWords } from "../words";
import type { SampleSettings } from "./settings";

export interface Roles {
  banks: string[];
  /** The first of `markets`. There are several when each country has its own. */
  market?: string;
  markets: string[];
  bankIndex?: string;
  controls: string[];
}

type RoleSettings = Partial<Pick<SampleSettings, "series" | "market" | "bankIndex" | "controls">>;

export function requireSeries({ panel }: Dataset, names: readonly string[], flag: string): void {
  const unknown = names.filter((name) => !panel.names.includes(name));
  if (unknown.length === 0) return;
  throw new InputError(
    `The data has no series called ${listInWords(unknown)} (${flag}). Choose among ${listInWords(panel.names, 12)}.`,
  );
}

/** Which column is what. Settings overrule the bank table, and banks keep the file's order. */
export function resolveRoles(dataset: Dataset, settings: RoleSettings): Roles {
  const { names } = dataset.panel;
  const listed = (role: Role): string[] => names.filter((name) => bankRole(dataset.banks, name) === role);
  const markets = settings.market ? [settings.market] : listed("market");
  const bankIndices = settings.bankIndex ? [settings.bankIndex] : listed("bank-index");
  const controls = settings.controls ?? listed("control");
  requireSeries(dataset, markets, "--market");
  requireSeries(dataset, bankIndices, "--bank-index");
  requireSeries(dataset, controls, "--controls");
  requireSeries(dataset, settings.series ?? [], "--series");
  const taken = new Set([...markets, ...bankIndices, ...controls]);
  const chosen = new Set(settings.series ?? listed("bank").filter((name) => !taken.has(name)));
  return {
    banks: names.filter((name) => chosen.has(name)),
    market: markets[0],
    markets,
    bankIndex: bankIndices[0],
    controls,
  };
}
