import { InputError } from "../../../errors";
import { rankSumTest, type RankSum } from "../../../numerics/rank-sum";
import { mean } from "../../../numerics/statistics";
import { listInWords } from "../../../words";
import type { Standing } from "./ownership";
import { valuesOf, type Pair } from "./pairs";
import type { TailSettings } from "./settings";

type Rival = "parent" | "market";

/** Subsidiaries' pairs with their parents, or with their markets, set against their pairs with one another. */
export interface Comparison extends RankSum {
  /** Of the pairs with the parent or the market, then of those with a neighbour. */
  counts: [number, number];
  means: [number, number];
  /** The one of the three p-values that the chosen alternative reads. */
  pChosen: number;
  /** With whom a subsidiary's crashes are more often joint, if that p-value is under 5%. */
  closer: Rival | "neighbour" | null;
}

export interface Comparisons {
  rankSum: Comparison;
  marketRankSum: Comparison;
}

export interface AllComparisons extends Comparisons {
  /** The same for each country's subsidiaries alone. */
  byCountry: ({ country: string } & Comparisons)[];
}

const LEVEL = 0.05;

function compare(pairs: Pair[], rival: Rival, { alternative }: TailSettings): Comparison {
  const first = valuesOf(pairs, rival === "parent" ? "parent-subsidiary" : "market");
  const second = valuesOf(pairs, "subsidiary-subsidiary");
  const test = rankSumTest(first, second);
  const pChosen = alternative === "two-sided" ? test.p : rival === "parent" ? test.pLess : test.pGreater;
  return {
    ...test,
    counts: [first.length, second.length],
    means: [mean(first), mean(second)],
    pChosen,
    closer: pChosen < LEVEL ? (test.pGreater < test.pLess ? rival : "neighbour") : null,
  };
}

function chosenSubsidiaries(banks: Standing[], { countries = [] }: TailSettings): Standing[] {
  const subsidiaries = banks.filter(({ parent }) => parent);
  const isIn = (bank: Standing, country: string): boolean => bank.country.toLowerCase() === country.toLowerCase();
  const unknown = countries.filter((country) => !subsidiaries.some((bank) => isIn(bank, country)));
  if (unknown.length === 0) {
    return subsidiaries.filter((bank) => countries.length === 0 || countries.some((country) => isIn(bank, country)));
  }
  const known = countriesOf(subsidiaries);
  throw new InputError(
    `None of these banks is a subsidiary in ${listInWords(unknown)}. ` +
      (known.length > 0
        ? `Choose among ${listInWords(known, 12)} (--countries).`
        : "Name no country (--countries), or give parents and countries in the bank table (--banks)."),
  );
}

function countriesOf(banks: Standing[]): string[] {
  return [...new Set(banks.flatMap(({ country }) => country || []))].sort();
}

/** Fiala and Havránek's rank-sum tests, on any set of measured pairs. */
export function comparer(banks: Standing[], settings: TailSettings): (pairs: Pair[]) => AllComparisons {
  const chosen = chosenSubsidiaries(banks, settings);
  const among = (pairs: Pair[], subsidiaries: Standing[]): Comparisons => {
    const parents = new Map(subsidiaries.map(({ name, parent }) => [name, parent]));
    const own = pairs.filter(({ a, b, kind }) =>
      kind === "parent-subsidiary" ? parents.get(a) === b || parents.get(b) === a : parents.has(a),
    );
    return { rankSum: compare(own, "parent", settings), marketRankSum: compare(own, "market", settings) };
  };
  return (pairs) => ({
    ...among(pairs, chosen),
    byCountry: countriesOf(chosen).map((country) => ({
      country,
      ...among(
        pairs,
        chosen.filter((bank) => bank.country === country),
      ),
    })),
  });
}
