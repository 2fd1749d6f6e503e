/** `size` days, of which `first` are of one kind and `second` of another. */
export interface Stratum {
  size: number;
  first: number;
  second: number;
}

const logFactorials = [0];

function logChoose(count: number, chosen: number): number {
  for (let next = logFactorials.length; next <= count; next++)
    logFactorials.push(logFactorials[next - 1] + Math.log(next));
  return logFactorials[count] - logFactorials[chosen] - logFactorials[count - chosen];
}

/** The hypergeometric chances that 0, 1 … days are of both kinds. The last entry is for `limit` or more. */
function overlapChances({ size, first, second }: Stratum, limit: number): Float64Array {
  const chances = new Float64Array(limit + 1);
  const ways = logChoose(size, second);
  for (let both = Math.max(0, first + second - size); both <= Math.min(first, second); both++) {
    chances[Math.min(both, limit)] += Math.exp(logChoose(first, both) + logChoose(size - first, second - both) - ways);
  }
  return chances;
}

/**
 * The exact Mantel–Haenszel test, one-sided: the chance that `overlap` days or more are of both kinds, if within each
 * stratum the kinds fall independently.
 */
export function overlapTest(strata: Stratum[], overlap: number): { expected: number; p: number } {
  let expected = 0;
  let chances = new Float64Array(overlap + 1).fill(1, 0, 1);
  for (const stratum of strata) {
    if (stratum.first === 0 || stratum.second === 0) continue;
    expected += (stratum.first * stratum.second) / stratum.size;
    const own = overlapChances(stratum, overlap);
    const total = new Float64Array(overlap + 1);
    for (let before = 0; before <= overlap; before++) {
      if (chances[before] === 0) continue;
      for (let added = 0; added <= overlap; added++)
        total[Math.min(overlap, before + added)] += chances[before] * own[added];
    }
    chances = total;
  }
  return { expected, p: Math.min(1, chances[overlap]) };
}
