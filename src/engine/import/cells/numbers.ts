import type { Cell } from "../grid";
import type { DecimalMark } from "../options";
import { CURRENCY_CODES } from "./words";

const MISSING =
  /^(|[-–—−.…:?*_]+|#.*|\$\$ER.*|@?n\.? ?[/\\]? ?[acdm]\.?( n\/a)?|<na>|nan|nat|null|\(null\)|\\n|none|nil|missing|no data|not available|[+-]?inf(inity)?|err(or)?(:.*)?|k\. ?a\.?|n\.? ?v\.?|b\.? ?d\.?|brak|s\/d|loading.*|retrieving.*|unable to .*|the (record|formula|universe) .*|invalid .*|suspended|delisted|holiday|closed)$/i;

/** Blank, or a vendor's or a spreadsheet's spelling of "no value". */
export function isMissing(cell: Cell): boolean {
  return typeof cell === "string" && MISSING.test(cell);
}

const SIMPLE = { point: /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/, comma: /^-?\d+(,\d+)?([eE][+-]?\d+)?$/ };
const CURRENCY = new RegExp(
  `(?:US|[A-Z]{1,2})?\\$|\\p{Sc}|(?<!\\p{L})(?:${CURRENCY_CODES}|zł|Kč|Ft|lei|kr\\.?|Fr\\.|Rp|Rs\\.?|TL)(?!\\p{L})`,
  "u",
);
const DRESSED = /^([+-]?) ?(\d[\d.,' ]*?|[.,]\d+)(?:[eE]([+-]?\d+))? ?(%|[kKMBT]|Mio\.?|Mrd\.?|bn|p)?(-?)$/;
const POWERS: Record<string, number> = { "%": -2, k: 3, K: 3, M: 6, Mio: 6, B: 9, bn: 9, Mrd: 9, T: 12, p: 0 };

interface Undressed {
  negative: boolean;
  /** Digits and their marks; spaces and apostrophes have become `_`. */
  digits: string;
  power: number;
}

/** Takes off signs, currencies, percent and magnitude suffixes. */
function undress(text: string): Undressed | undefined {
  const bare = text.normalize("NFKC").replace(/[−–]/g, "-").replace(/[’`]/g, "'").replace(CURRENCY, "").trim();
  const bracketed = bare.startsWith("(") && bare.endsWith(")");
  const match = DRESSED.exec(bracketed ? bare.slice(1, -1).trim() : bare);
  if (!match) return undefined;
  const [, sign, digits, exponent = "0", suffix = "p", trailingSign] = match;
  const power = Number(exponent) + POWERS[suffix.replace(".", "")];
  return {
    negative: bracketed || sign === "-" || trailingSign === "-",
    digits: digits.trim().replace(/[' ]/g, "_"),
    power,
  };
}

/** Thousands in groups of three, or of two as in India, and all with the same mark. */
const GROUPED = {
  point: /^(\d*|[1-9]\d{0,2}([,_])(\d{2,3}\2)*\d{3})(\.\d*)?$/,
  comma: /^(\d*|[1-9]\d{0,2}([._])(\d{3}\2)*\d{3})(,\d*)?$/,
};

const MARK_CODES = { point: 46, comma: 44 };
const [ZERO_CODE, MOST_EXACT_DIGITS] = [48, 15];
const POWERS_OF_TEN = Array.from({ length: MOST_EXACT_DIGITS }, (_, power) => Number(`1e${power}`));

/** Nearly every cell is a few digits around one mark. Both sides of this division are exact, so it rounds as `Number` does. */
function readPlainDigits(text: string, markCode: number): number | undefined {
  if (text.length === 0 || text.length > MOST_EXACT_DIGITS) return undefined;
  let whole = 0;
  let decimals = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO_CODE;
    if (digit >= 0 && digit <= 9) whole = 10 * whole + digit;
    else if (digit + ZERO_CODE === markCode && decimals === 0 && at < text.length - 1) decimals = text.length - 1 - at;
    else return undefined;
  }
  return whole / POWERS_OF_TEN[decimals];
}

/** Undefined if the text is no number with that decimal mark. */
export function readNumber(text: string, decimal: DecimalMark): number | undefined {
  const plain = readPlainDigits(text, MARK_CODES[decimal]);
  if (plain !== undefined) return plain;
  if (SIMPLE[decimal].test(text)) return finite(Number(decimal === "point" ? text : text.replace(",", ".")));
  const number = undress(text);
  if (!number || !GROUPED[decimal].test(number.digits)) return undefined;
  const digits =
    decimal === "point" ? number.digits.replace(/[,_]/g, "") : number.digits.replace(/[._]/g, "").replace(",", ".");
  return finite(Number(`${number.negative ? "-" : ""}${digits}e${number.power}`));
}

function finite(value: number): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}

export function looksLikeNumber(cell: Cell): boolean {
  return typeof cell === "number" || (readNumber(cell, "point") ?? readNumber(cell, "comma")) !== undefined;
}

/** The only decimal mark that fits the cell; "either" if both do and give different numbers, as with 8.900. */
export function decimalEvidence(cell: Cell): DecimalMark | "either" | undefined {
  if (typeof cell === "number" || !/[.,]/.test(cell)) return undefined;
  const [byPoint, byComma] = [readNumber(cell, "point"), readNumber(cell, "comma")];
  if (byPoint === undefined) return byComma === undefined ? undefined : "comma";
  if (byComma === undefined) return "point";
  // Nobody writes thousands marks in scientific notation.
  if (/\d[eE][+-]?\d/.test(cell)) return cell.includes(".") ? "point" : "comma";
  return byPoint === byComma ? undefined : "either";
}
