import { format } from "d3";

export type Format = (value: number) => string;

/** What stands for a value that is not defined. */
export const UNDEFINED = "–";

/** A d3 number format that never prints NaN. */
export function numberFormat(specifier: string, unit = ""): Format {
  const print = format(specifier);
  return (value) => (Number.isFinite(value) ? print(value) + unit : UNDEFINED);
}

export const fixed = (digits: number): Format => numberFormat(`,.${digits}f`);
export const whole = fixed(0);
export const signed = (digits: number): Format => {
  const print = numberFormat(`+,.${digits}f`);
  return (value) => (Math.abs(value) < 0.5 * 10 ** -digits ? fixed(digits)(0) : print(value));
};
/** For a value that is already in percent. */
export const percent = (digits: number): Format => numberFormat(`,.${digits}f`, "%");
/** For a share of one. */
export const shareAsPercent = (digits: number): Format => numberFormat(`,.${digits}%`);
/** For a share that a user chose, with only the digits that it needs: 5%, 12.5%. */
export const plainPercent = numberFormat(".3~%");
/** Three significant digits, for values of any size. */
export const significant: Format = (value) =>
  (Math.abs(value) >= 1000 ? whole : numberFormat(value !== 0 && Math.abs(value) < 1e-5 ? ".2e" : ".3~r"))(value);
export const pValue: Format = (value) => (value < 0.001 ? "< 0.001" : fixed(3)(value));

/** For a difference between two values of this format: signed, and without a percent sign, since it is in points. */
export function difference(format: Format): Format {
  return (value) => {
    const size = format(Math.abs(value)).replace(/^\+|%$/g, "");
    return /[1-9]/.test(size) ? `${value < 0 ? "−" : "+"}${size}` : size;
  };
}

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** "16 Mar 2020" from "2020-03-16". */
export function dateInWords(iso: string): string {
  return `${Number(iso.slice(8))} ${MONTHS[Number(iso.slice(5, 7)) - 1]} ${iso.slice(0, 4)}`;
}
