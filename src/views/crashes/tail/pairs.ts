import type { Pair } from "../../../engine/analyses/crashes";
import type { CrashResult } from "./captions";

export function isOwnershipPair({ kind }: Pair): boolean {
  return kind === "parent-subsidiary" || kind === "subsidiary-subsidiary";
}

export function measuredOf(pairs: Pair[], kind: Pair["kind"]): Pair[] {
  return pairs.filter((pair) => pair.kind === kind && pair.either > 0);
}

export function parentOf({ series, parents }: CrashResult, bank: string): string | null {
  return parents[series.indexOf(bank)] ?? null;
}

/** The pair with its parent first, if one of the two owns the other. */
export function parentFirst(result: CrashResult, pair: Pair): Pair {
  return parentOf(result, pair.a) === pair.b ? reversed(pair) : pair;
}

function reversed(pair: Pair): Pair {
  const { a, b, thresholds } = pair;
  return { ...pair, a: b, b: a, thresholds: thresholds && [thresholds[1], thresholds[0]] };
}

/** The measured pair of these two, in this order. */
export function findPair({ pairs, marketPairs }: CrashResult, first: string, second: string): Pair | undefined {
  const found = [...pairs, ...marketPairs].find(
    ({ a, b }) => (a === first && b === second) || (a === second && b === first),
  );
  return found && (found.a === first ? found : reversed(found));
}

/** Banks that have a parent or are one. */
export function ownershipBanks({ series, parents }: CrashResult): string[] {
  return series.filter((bank, index) => parents[index] !== null || parents.includes(bank));
}
