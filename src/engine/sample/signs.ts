/** True of volatilities and their logarithms, spreads and levels. */
export function mostlyKeepSign(columns: Float64Array[]): boolean {
  const changes = (column: Float64Array): boolean =>
    column.some((value) => value < 0) && column.some((value) => value > 0);
  return 2 * columns.filter(changes).length < columns.length;
}
