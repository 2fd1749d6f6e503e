/** Draws uniformly from [0, 1). */
export type Random = () => number;

function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return bits ^ (bits >>> 16);
}

/**
 * Doty-Humphrey's small fast counting generator (sfc32). Give each replication its own `stream`,
 * and the answer does not depend on how the replications are shared among workers.
 */
export function createRandom(seed: number, stream = 0): Random {
  const state = Int32Array.of(scramble(seed + 0x9e3779b9), scramble(stream + 0x85ebca6b), 0x6a09e667, 1);
  const next = (): number => {
    const output = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + output;
    return (output >>> 0) / 2 ** 32;
  };
  for (let round = 0; round < 15; round++) next();
  return next;
}

/** A whole number from 0 up to but not including `limit`. */
export function randomIndex(random: Random, limit: number): number {
  return Math.floor(random() * limit);
}

/** Standard normal, by Box and Muller. */
export function randomNormal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** Student's t with a whole number of degrees of freedom. */
export function randomStudent(random: Random, degrees: number): number {
  let chiSquare = 0;
  for (let term = 0; term < degrees; term++) chiSquare += randomNormal(random) ** 2;
  return randomNormal(random) / Math.sqrt(chiSquare / degrees);
}
