export const brief = (value: number): string => String(Number(value.toPrecision(5)));

/** "−25.0%" from −0.25. */
export function signedPercent(share: number): string {
  return `${share < 0 ? "−" : "+"}${Math.abs(100 * share).toFixed(1)}%`;
}
