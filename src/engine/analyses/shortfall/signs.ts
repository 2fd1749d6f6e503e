/** Opens the warning of a method that reads low values as losses and was given something else. */
export const NOT_RETURNS =
  "These series are not returns, as most never change sign, so their low values are not losses.";

/** True of volatilities and their logarithms, spreads and levels. */
export function mostlyKeepSign(columns: Float64Array[]): boolean {
  const changes = (column: Float64Array): boolean =>
    column.some((value) => value < 0) && column.some((value) => value > 0);
  return 2 * columns.filter(changes).length < columns.length;
}
