import { InputError } from "../../errors";
import { host } from "../../host";
import type { Cell, Grid } from "../grid";
import { jsonReply } from "./json-reply";
import { VendorRefusal } from "./reply";
import { noticeIn, parsedJson, type Json } from "./vendor-words";

const HEAD_BYTES = 2048;

/** Numbers that JSON holds as text have a decimal point, so they need no guessing. */
function cellOf(key: string, value: unknown): Cell {
  if (typeof value === "number") return key === "symbol" ? String(value) : value;
  if (typeof value !== "string") return "";
  return key !== "symbol" && key !== "date" && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value.trim();
}

function gridOf(records: Json[]): Grid {
  const keys = new Set<string>();
  for (const record of records) for (const key in record) if (record[key] !== undefined) keys.add(key);
  const headings = [...keys];
  return {
    rows: [headings, ...records.map((record) => headings.map((key) => cellOf(key, record[key])))],
    isText: false,
    place: (row) => `record ${row}`,
  };
}

/**
 * A price service's JSON as a table; undefined for any other file.
 * Throws the service's own words if it sent an error or a notice in place of data.
 */
export function readReply(bytes: Uint8Array): { grid: Grid; notes: string[] } | undefined {
  const decoder = new host.TextDecoder();
  const head = decoder.decode(bytes.subarray(0, HEAD_BYTES));
  if (!/^\s*(\{\s*"|\[\s*\{)/.test(head)) {
    const notice = bytes.length < HEAD_BYTES ? noticeIn(head) : undefined;
    if (notice) throw new VendorRefusal(notice);
    return undefined;
  }
  if (head.includes('"spillscope-study"')) return undefined;
  const json = parsedJson(decoder.decode(bytes));
  if (json === undefined) throw new InputError("This is JSON that is cut short or damaged. Download it again.");
  const reply = jsonReply(json);
  if (reply?.records.length === 0) throw new InputError("This reply holds no prices. Check its ticker and dates.");
  return reply && { grid: gridOf(reply.records), notes: reply.notes };
}
