/** The value that sorting the first `count` would put at `rank`, by Hoare's selection. Smaller ones end up before it. */
export function selectRank(values: Float64Array, rank: number, count = values.length): number {
  for (let low = 0, high = count - 1; low < high;) {
    const pivot = values[rank];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const moved = values[left];
      values[left++] = values[right];
      values[right--] = moved;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return values[rank];
}

/** As `quantile`, of some values with none missing, but it reorders them instead of sorting a copy. */
export function selectQuantile(values: Float64Array, probability: number): number {
  const position = (values.length - 1) * probability;
  const rank = Math.ceil(position);
  const above = selectRank(values, rank);
  let below = rank === position ? above : -Infinity;
  for (let index = 0; index < rank; index++) if (values[index] > below) below = values[index];
  return below + (position - Math.floor(position)) * (above - below);
}
