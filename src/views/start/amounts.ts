import { largestMagnitude } from "../../charts/colours";
import { fixed, signed, type Format } from "../../charts/format";

const SCALES: [size: number, suffix: string][] = [
  [1e12, "tn"],
  [1e9, "bn"],
  [1e6, "m"],
];
/** Up to here the digits are easier to compare than a scale. */
const LARGEST_PLAIN = 1e7;

/** One format for amounts in the files' own units, which may be anything from dollars to trillions. */
export function amountFormat(amounts: number[], { withSign = false } = {}): Format {
  const largest = largestMagnitude(amounts) || 100;
  const [size, suffix] = (largest >= LARGEST_PLAIN && SCALES.find(([scale]) => largest >= 10 * scale)) || [1, ""];
  const digits = Math.max(0, Math.min(6, 2 - Math.floor(Math.log10(largest / size))));
  const print = (withSign ? signed : fixed)(digits);
  return (value) => (value === 0 ? "0" : print(value / size) + (Number.isFinite(value) ? suffix : ""));
}
