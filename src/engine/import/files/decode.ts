import { InputError } from "../../errors";
import { host } from "../../host";
import type { Encoding } from "../options";
import { detectCodePage } from "./code-pages";

/** Some Node versions decode Windows-1252 as Latin-1, which differs in these 32 places. */
const WESTERN_EXTRAS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** Letters and pairs that are common in Central European words, and that as Western text would be odd. */
const CENTRAL_SIGNS =
  /[ąłżśźťľşţőűĄŁŻŚŹŤŞŢŐŰ]\p{L}|\p{L}[ąłżśźťľőű]|[čřěů]\p{L}*[áíýšž]|[áíýšž]\p{L}*[čřěů]|Č\p{L}|[eoi]ř|ń[sc]|[iz]ę|[aiś]ć|ă(?![oe])/gu;
const WESTERN_SIGNS = /[àåòñìÀÅ]|[ãõ][oe]|[¥£] ?\d|è[a-z]+e\b|ø[^ií]|æ\p{L}|[oô]û|oû/gu;

function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  const text = new host.TextDecoder(encoding).decode(bytes);
  return encoding === "windows-1252"
    ? text.replace(/[\u0080-\u009f]/g, (code) => WESTERN_EXTRAS[code.charCodeAt(0) - 128])
    : text;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new host.TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

export function detectEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 2000);
  const zerosAt = (parity: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length / head.length;
  if (zerosAt(1) > 0.3 && zerosAt(0) < 0.05) return "utf-16le";
  if (zerosAt(0) > 0.3 && zerosAt(1) < 0.05) return "utf-16be";
  if ((bytes[0] === 0xef && bytes[1] === 0xbb) || isUtf8(bytes)) return "utf-8";
  const codePage = detectCodePage(bytes);
  if (codePage) return codePage;
  const signs = (encoding: Encoding, pattern: RegExp): number => decodeAs(bytes, encoding).match(pattern)?.length ?? 0;
  return signs("windows-1250", CENTRAL_SIGNS) > signs("windows-1252", WESTERN_SIGNS) ? "windows-1250" : "windows-1252";
}

const NOT_TABLES: [RegExp, string][] = [
  [/^\s*$/, "The file is empty. Export or download it again."],
  [
    /^\s*(<\?xml[^>]*>\s*)?<(!doctype html|!--|html|head|body|table|meta|div|script)\b/i,
    "This is a web page (HTML), not a data file. Use the site's download link, or copy the table and paste it.",
  ],
  [/^\s*<\?xml/, "This is an XML document. Export the table as CSV or .xlsx."],
  [/^\s*(\{\s*["}]|\[\s*[{[])/, "This is JSON of no known form. Ask its source for CSV."],
  [/^version https:\/\/git-lfs/, "This is a Git LFS pointer, not the file itself. Download the file from its page."],
  // eslint-disable-next-line no-control-regex -- these are what text never holds
  [/[\u0000-\u0008\u000e-\u0019]/, "This is a binary file, not a table. Load CSV, text, .xlsx or a .zip of those."],
];

/** The file's text with plain line ends. Refuses text that is plainly no table, saying what it is. */
export function decodeText(bytes: Uint8Array, encoding: Encoding): string {
  // DOS programs end a file with Ctrl-Z.
  const whole = decodeAs(bytes, encoding).replaceAll("\u001a", "");
  const isAscii = encoding === "utf-8" && whole.length === bytes.length;
  const text = isAscii ? whole : whole.replaceAll("\ufeff", "").normalize();
  const head = text.trimStart().slice(0, 4000);
  const refusal = NOT_TABLES.find(([pattern]) => pattern.test(head));
  if (refusal) throw new InputError(refusal[1]);
  return text.includes("\r") ? text.replace(/\r+\n|\r/g, "\n") : text;
}
