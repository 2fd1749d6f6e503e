import { createRandom, randomIndex, type Random } from "../../../numerics/random";
import { indices, mean, quantile } from "../../../numerics/statistics";

function topShare(scores: Float64Array, share: number): Uint8Array {
  const cut = quantile(scores, 1 - share);
  return new Uint8Array(scores.map((score) => Number(score > cut)));
}

function movingMean(values: Float64Array, reach: number): Float64Array {
  return values.map((_, row) => mean(values.subarray(Math.max(0, row - reach), row + reach + 1)));
}

function randomSpells(rows: number, random: Random): Uint8Array {
  const meanSpell = 2 + randomIndex(random, Math.min(100, rows / 8));
  let regime = 0;
  return new Uint8Array(rows).map(() => (regime = random() * meanSpell < 1 ? 1 - regime : regime));
}

/**
 * First guesses at each row's regime, from the residuals of a single regression: stress as isolated large days,
 * as turbulent spells, as spells of a high level; and after those, spells at random.
 */
export function startingSplits(residuals: Float64Array, count: number, seed: number): Uint8Array[] {
  const sizes = residuals.map(Math.abs);
  const guesses = [
    () => topShare(residuals, 0.2),
    () => topShare(movingMean(sizes, 10), 0.25),
    () => topShare(sizes, 0.03),
    () => topShare(movingMean(residuals, 5), 0.5),
    () => topShare(sizes, 0.6),
  ];
  return indices(count).map(
    (start) => guesses.at(start)?.() ?? randomSpells(residuals.length, createRandom(seed, start)),
  );
}
