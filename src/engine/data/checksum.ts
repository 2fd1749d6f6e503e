import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { DATA_PANELS, type MarketData } from "./dataset";

export function checksumOfBytes(bytes: Uint8Array): string {
  return bytesToHex(sha256(bytes));
}

/** The same for the same numbers, whatever file they came in. */
export function checksumOfData(data: MarketData): string {
  const hash = sha256.create().update(utf8ToBytes(data.values));
  for (const part of DATA_PANELS) {
    const panel = data[part];
    if (!panel) continue;
    hash.update(utf8ToBytes(JSON.stringify([part, panel.names, [...panel.dates]])));
    // NaN has many bit patterns, and JSON drops the sign of zero.
    for (const column of panel.columns)
      hash.update(new Uint8Array(column.map((value) => (Number.isNaN(value) ? Infinity : value + 0)).buffer));
  }
  return bytesToHex(hash.digest()).slice(0, 32);
}
