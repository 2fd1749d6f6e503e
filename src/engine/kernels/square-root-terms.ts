import { indices } from "../numerics/statistics";

export const MOST_ROOT_TERMS = 64;
/** The sum is right to e to the minus this. */
const ACCURACY = 30;

/**
 * √x is the sum of weight · x / (x + shift) for every x from `least` to `most`: the midpoint rule after a change of
 * variable by Jacobi's elliptic functions (Hale, Higham and Trefethen 2008, method 3).
 */
export function squareRootTerms(least: number, most: number): { shift: number; weight: number }[] {
  const ratio = least / most;
  const count = Math.min(MOST_ROOT_TERMS, Math.ceil((ACCURACY * (3 - Math.log(ratio))) / (2 * Math.PI ** 2)));
  // The arithmetic-geometric mean gives the quarter period, and its steps, taken backwards, the amplitude.
  const moduli: number[] = [];
  let [arithmetic, geometric] = [1, Math.sqrt(ratio)];
  while (arithmetic - geometric > 1e-15 * arithmetic) {
    moduli.push((arithmetic - geometric) / (arithmetic + geometric));
    [arithmetic, geometric] = [(arithmetic + geometric) / 2, Math.sqrt(arithmetic * geometric)];
  }
  return indices(count).map((term) => {
    const amplitude = moduli.reduceRight(
      (angle, modulus) => (angle + Math.asin(modulus * Math.sin(angle))) / 2,
      (2 ** moduli.length * Math.PI * (term + 0.5)) / (2 * count),
    );
    const [sn, cn] = [Math.sin(amplitude), Math.cos(amplitude)];
    const dn = Math.sqrt(cn * cn + ratio * sn * sn);
    return { shift: least * (sn / cn) ** 2, weight: (Math.sqrt(least) * dn) / (cn * cn * arithmetic * count) };
  });
}
