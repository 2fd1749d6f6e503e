import { analyse } from "chardet";
import { host } from "../../host";
import type { Encoding } from "../options";

// A price file has a few words at most, too few for the detector alone. So each code page is also judged by
// whether it turns the bytes into what such files say: dates, prices and banks' names.

const SIMPLIFIED =
  "日期时间交易股票证券代码名称简开收盘最高低价成量额涨跌幅换手率市值总流通前复权元指数银行保险中国工商建设农业招民生兴浦发平安光大华夏北京上海南宁波江苏杭州邮储信人寿太洋深圳";
const TRADITIONAL =
  "日期時間交易股票證券代碼號名稱簡開收盤最高低價成量額漲跌幅數筆市值元指年月銀行保險金控中國工商建設信託富邦泰兆豐玉山台臺新第一華南合庫永彰化恒生滙匯東亞大";
const JAPANESE =
  "日付時刻年月始終高安値出来調整後株価銘柄名前比取引売買代金円指数平均経銀行証券保険三菱井住友信託野村大和東京千葉横浜静岡福本生命";
const KOREAN =
  "날짜일자종가시고저거래량대금목명코드수정주현재전비등락률총액원지은행융증권보험신한우리하나국민기업카오뱅크삼성생화부산구제스피";

const MULTI_BYTE: [encoding: Encoding, detected: string, common: RegExp][] = [
  ["gb18030", "GB18030", new RegExp(`[${SIMPLIFIED}${TRADITIONAL}]`)],
  ["shift_jis", "Shift_JIS", new RegExp(`[${JAPANESE}ぁ-ヶー]`)],
  ["euc-kr", "EUC-KR", new RegExp(`[${KOREAN}]`)],
  ["big5", "Big5", new RegExp(`[${TRADITIONAL}]`)],
  ["euc-jp", "EUC-JP", new RegExp(`[${JAPANESE}ぁ-ヶー]`)],
];

const CYRILLIC = { frequent: /[оеаинтсрвлкмдпуб]/i, words: /дата|банк|цена|закр|тикер|откр|объ[её]м|индекс/i };
const GREEK = { frequent: /[αοιετσνηυρπκμλςάέίόή]/i, words: /ημερομ|τρ[άα]πεζ|τιμ[ήη]|κλε[ίι]σιμο/i };
const ALPHABETS: [encoding: Encoding, detected: string, signs: typeof CYRILLIC][] = [
  ["windows-1251", "windows-1251", CYRILLIC],
  ["koi8-r", "KOI8-R", CYRILLIC],
  ["ibm866", "IBM866", CYRILLIC],
  ["windows-1253", "ISO-8859-7", GREEK],
];

const TURKISH = /bankası|kapanış|açılış|şimdi|yapı kredi|düşük|vakıf/i;
const SAMPLE_BYTES = 4000;
const CONVINCING = 0.3;
/** The detector gives this to any code page that the bytes merely do not rule out. */
const DETECTORS_FLOOR = 10;

/** The cells that hold more than ASCII, each once. No code page uses these separators within a character. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const ends = (byte: number): boolean => byte < 0x20 || byte === 0x2c || byte === 0x3b;
  const cells = new Map<string, Uint8Array>();
  for (let at = 0, size = 0; at < bytes.length && size < SAMPLE_BYTES; at++) {
    if (bytes[at] < 0x80) continue;
    let start = at;
    while (start > 0 && !ends(bytes[start - 1])) start--;
    while (at < bytes.length && !ends(bytes[at])) at++;
    const cell = bytes.subarray(start, Math.min(at, start + SAMPLE_BYTES));
    if (!cells.has(cell.join())) size += cell.length;
    cells.set(cell.join(), cell);
  }
  return Uint8Array.from([...cells.values()].flatMap((cell) => [...cell, 0x20]));
}

function decoded(sample: Uint8Array, encoding: Encoding): string {
  try {
    return new host.TextDecoder(encoding, { fatal: true }).decode(sample);
  } catch {
    return "";
  }
}

const beyondAscii = (text: string): string[] => [...text].filter((character) => character > "\x7f");

function multiByteScore(text: string, common: RegExp, confidence: number): number {
  const characters = beyondAscii(text);
  const hits = characters.filter((character) => common.test(character)).length;
  return text === "" ? 0 : (hits > 1 ? hits / characters.length : 0) + (confidence >= 0.5 ? confidence / 2 : 0);
}

/** Words of one alphabet, in lower case, upper case or with a capital, and mostly of its frequent letters. */
function alphabetScore(text: string, { frequent, words }: typeof CYRILLIC, confidence: number): number {
  const sound = (text.match(/[\p{L}\u0080-\u{10ffff}]+/gu) ?? [])
    .flatMap((word) => word.split(/[«»№\u00a0–—]/))
    .filter((word) => /^(\p{Lu}{3,}|(\p{Lu}?\p{Ll}{2,})(\p{Lu}\p{Ll}{3,})?)$/u.test(word) && !/[a-zA-Z]|ς./.test(word));
  const share = [...sound.join("")].filter((letter) => frequent.test(letter)).length / beyondAscii(text).length;
  return sound.length === 0 ? 0 : 2 * (share - 0.5) + (words.test(text) ? 0.5 : 0) + confidence / 4;
}

/** The code page of text in another script than Latin, or in Turkish. Undefined if nothing speaks for one. */
export function detectCodePage(bytes: Uint8Array): Encoding | undefined {
  const sample = sampleOf(bytes);
  if (TURKISH.test(decoded(sample, "windows-1254"))) return "windows-1254";
  const matches = analyse(sample);
  const confidence = (detected: string): number =>
    Math.max(0, (matches.find(({ name }) => name === detected)?.confidence ?? 0) - DETECTORS_FLOOR) / 100;
  const [[best, score]] = [
    ...MULTI_BYTE.map(([encoding, detected, common]): [Encoding, number] => [
      encoding,
      multiByteScore(decoded(sample, encoding), common, confidence(detected)),
    ]),
    ...ALPHABETS.map(([encoding, detected, signs]): [Encoding, number] => [
      encoding,
      alphabetScore(decoded(sample, encoding), signs, confidence(detected)),
    ]),
  ].sort((a, b) => b[1] - a[1]);
  return score >= CONVINCING ? best : undefined;
}
