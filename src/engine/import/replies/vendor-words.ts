export type Json = Record<string, unknown>;

const LONGEST_WORDS = 400;
const LONGEST_NOTICE = 2000;
/** Where the services put what they have to say, the most telling first. */
const MESSAGE_KEYS = /^(description|detail|error.?message|message|information|note|warning|errors?|title)$/i;
const NOTICE_WORDS =
  /api.?(key|token)|captcha|\blimit\b|too many requests|unauthenticated|unauthori[sz]ed|forbidden|not found|^no data\b|^brak danych|subscription|premium/i;

export function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Undefined unless the text is a whole JSON object or list. */
export function parsedJson(text: string): unknown {
  if (!/^\s*[{[]/.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** On one line, short, and with nothing that a terminal would act on. */
export function tidied(words: string): string {
  const line = words.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return line.length > LONGEST_WORDS ? `${line.slice(0, LONGEST_WORDS - 1)}…` : line;
}

/** The error or remark in a JSON reply, however it is wrapped. */
export function messageIn(json: unknown, depth = 0): string | undefined {
  if (depth > 3 || typeof json !== "object" || json === null) return undefined;
  const entries = Object.entries(json).slice(0, 20);
  const rank = (key: string): number => Number(/^(errors?|title)$/i.test(key));
  const own = entries
    .filter(([key, value]) => MESSAGE_KEYS.test(key) && typeof value === "string" && value.trim() !== "")
    .sort(([a], [b]) => rank(a) - rank(b));
  if (own.length > 0) return tidied(String(own[0][1]));
  return entries.map(([, value]) => messageIn(value, depth + 1)).find(Boolean);
}

/** What a service says in the body of a refusal. A web page says nothing worth repeating. */
export function vendorWords(text: string): string | undefined {
  const json = parsedJson(text);
  if (json !== undefined) return messageIn(json);
  return /^\s*(<|$)/.test(text) ? undefined : tidied(text);
}

/** The words of a notice that was sent in place of a table, and called a success. */
export function noticeIn(text: string): string | undefined {
  if (text.length > LONGEST_NOTICE) return undefined;
  const lines = text.trim().split(/\s*\n\s*/);
  const hasRows = lines.slice(1).some((line) => /\d{1,4}[-/.]\d\d?[-/.]\d{2,4}|\d{8}[,;\t]/.test(line));
  const isHeading = lines.length > 1 && lines.slice(0, 2).every((line) => /[;\t|]|,\S/.test(line));
  return NOTICE_WORDS.test(lines[0]) && !hasRows && !isHeading ? vendorWords(text) : undefined;
}
