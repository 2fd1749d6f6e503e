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
