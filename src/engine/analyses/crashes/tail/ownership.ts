import { bankField } from "../../../data/bank-table";
import type { Dataset } from "../../../data/dataset";
import { dayFromIso } from "../../../data/dates";
import type { Roles } from "../../../sample/roles";
import { listInWords } from "../../../words";
import type { PairKind } from "./kinds";

export interface Standing {
  name: string;
  /** Empty where the bank table does not say. */
  country: string;
  parent?: string;
  /** The first and the last date on which the parent owns it. */
  acquired?: string;
  sold?: string;
  market?: string;
}

/** A parent in the bank table that gives no pair. */
export interface BrokenLink {
  subsidiary: string;
  parent: string;
  reason: string;
}

export interface Ownership {
  banks: Standing[];
  brokenLinks: BrokenLink[];
  warnings: string[];
}

/** The chain of owners that leads from a bank back to itself, if one does. */
function cycleFrom(name: string, parentOf: (name: string) => string): string[] | undefined {
  const chain = [name];
  for (let owner = parentOf(name); owner; owner = parentOf(owner)) {
    if (chain.includes(owner)) return owner === name ? chain : undefined;
    chain.push(owner);
  }
  return undefined;
}

/** Its country's market; failing that, one that belongs to no country, or the only one. */
function marketFor(country: string, markets: string[], countryOf: (name: string) => string): string | undefined {
  if (markets.length === 1) return markets[0];
  return markets.find((name) => countryOf(name) === country) ?? markets.find((name) => !countryOf(name));
}

const OWNERSHIP_DATES = { acquired: "acquisition", sold: "sale" };

/** A bank that was sold before the period's start, `from`, has no parent in it. */
export function readOwnership({ banks: table, panel }: Dataset, roles: Roles, from?: string): Ownership {
  const parentOf = (name: string): string => bankField(table, name, "parent");
  const countryOf = (name: string): string => bankField(table, name, "country");
  const brokenLinks: BrokenLink[] = [];
  const warnings = new Set<string>();
  const dateOf = (name: string, column: keyof typeof OWNERSHIP_DATES): string | undefined => {
    const date = bankField(table, name, column);
    if (!Number.isNaN(dayFromIso(date))) return date;
    const what = `The ${OWNERSHIP_DATES[column]} date of ${name}, "${date}",`;
    if (date) warnings.add(`${what} is not written YYYY-MM-DD, so it is ignored. Correct the bank table.`);
    return undefined;
  };
  const firstDay = Math.max(panel.dates[0], from ? dayFromIso(from) : -Infinity);
  const banks = roles.banks.map((name): Standing => {
    const country = countryOf(name);
    const market = marketFor(country, roles.markets, countryOf);
    const standing = { name, country, market: market === name ? undefined : market };
    const parent = parentOf(name);
    if (!parent) return standing;
    const [acquired, sold] = [dateOf(name, "acquired"), dateOf(name, "sold")];
    if (acquired && sold && sold < acquired) {
      warnings.add(`${name} was sold on ${sold}, before it was acquired on ${acquired}. Correct the bank table.`);
    }
    if (sold && dayFromIso(sold) < firstDay) return standing;
    const cycle = cycleFrom(name, parentOf);
    if (cycle) {
      brokenLinks.push({ subsidiary: name, parent, reason: "cycle of parents" });
      const members = listInWords(cycle.toSorted());
      warnings.add(`A cycle of parents runs through ${members}, so those links are ignored. Correct the bank table.`);
      return standing;
    }
    if (!panel.names.includes(parent)) brokenLinks.push({ subsidiary: name, parent, reason: "unknown parent" });
    return { ...standing, parent, acquired, sold };
  });

  const unknown = brokenLinks.filter(({ reason }) => reason === "unknown parent");
  if (unknown.length > 0) {
    const names = listInWords(unknown.map(({ parent, subsidiary }) => `${parent} (of ${subsidiary})`));
    warnings.add(
      `Unknown parent: the data has no series for ${names}, so there is no parent–subsidiary measure. Add its prices, or correct the bank table.`,
    );
  }
  const stateless = banks.filter(({ country }) => !country).map(({ name }) => name);
  if (stateless.length > 0 && stateless.length < banks.length) {
    warnings.add(`The bank table gives no country for ${listInWords(stateless)}, whose pairs count as cross-border.`);
  }
  const marketless = banks.filter(({ market }) => !market).map(({ name }) => name);
  if (roles.markets.length > 0 && marketless.length > 0) {
    warnings.add(
      `There is no market for ${listInWords(marketless)}. In the bank table, give a market the same country, or leave one market without a country.`,
    );
  }
  return { banks, brokenLinks, warnings: [...warnings] };
}

/** The one of the two that the other owns. */
export function subsidiaryOf(a: Standing, b: Standing): Standing | undefined {
  return a.parent === b.name ? a : b.parent === a.name ? b : undefined;
}

export function kindOf(a: Standing, b: Standing): PairKind {
  if (subsidiaryOf(a, b)) return "parent-subsidiary";
  if (!a.country || a.country !== b.country) return "cross-border";
  return a.parent && b.parent ? "subsidiary-subsidiary" : "domestic";
}
