import { Gunzip, unzipSync } from "fflate";
import { InputError } from "../../errors";
import { requireSize } from "../../data/limits";

const DAMAGED = "The archive is damaged or locked with a password. Download it again, or unpack it and load its files.";

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

/** fflate does not check what it unpacks, and one flipped bit can be a plausible price. */
function crc32(bytes: Uint8Array): number {
  let value = -1;
  for (let index = 0; index < bytes.length; index++) value = CRC_TABLE[(value ^ bytes[index]) & 255] ^ (value >>> 8);
  return ~value >>> 0;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The checksums in the central directory, whose entries start with PK 1 2. */
function listedChecksums(zip: Uint8Array): Set<number> {
  const view = viewOf(zip);
  const checksums = new Set<number>();
  for (let at = zip.indexOf(0x50); at >= 0 && at + 20 <= zip.length; at = zip.indexOf(0x50, at + 1)) {
    if (view.getUint32(at, true) === 0x02014b50) checksums.add(view.getUint32(at + 16, true));
  }
  return checksums;
}

function unpacking<Result>(unpack: () => Result): Result {
  try {
    return unpack();
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED);
  }
}

/** Refuses by the listed sizes before anything is unpacked; fflate never writes past a listed size. */
export function unzip(bytes: Uint8Array): Record<string, Uint8Array> {
  return unpacking(() => {
    let total = 0;
    unzipSync(bytes, {
      filter: ({ originalSize }) => {
        requireSize((total += originalSize));
        return false;
      },
    });
    const entries = unzipSync(bytes);
    const checksums = listedChecksums(bytes);
    if (Object.values(entries).some((entry) => !checksums.has(crc32(entry)))) throw new InputError(DAMAGED);
    return entries;
  });
}

const GZIP_STEP = 1 << 14;

/** A gzip file may be several joined, each with a checksum of its own in its last eight bytes. */
export function gunzip(bytes: Uint8Array): Uint8Array {
  return unpacking(() => {
    const parts: Uint8Array[] = [];
    const ends: { packed: number; unpacked: number }[] = [];
    let total = 0;
    const stream = new Gunzip((part) => {
      requireSize((total += part.length));
      parts.push(part);
    });
    stream.onmember = (packed) => void ends.push({ packed, unpacked: total });
    for (let at = 0; at < bytes.length; at += GZIP_STEP)
      stream.push(bytes.subarray(at, at + GZIP_STEP), at + GZIP_STEP >= bytes.length);
    ends.push({ packed: bytes.length, unpacked: total });
    const whole = new Uint8Array(total);
    let offset = 0;
    for (const part of parts) whole.set(part, (offset += part.length) - part.length);
    ends.forEach(({ packed, unpacked }, at) => {
      const member = whole.subarray(ends[at - 1]?.unpacked ?? 0, unpacked);
      if (crc32(member) !== viewOf(bytes).getUint32(packed - 8, true)) throw new InputError(DAMAGED);
    });
    return whole;
  });
}
