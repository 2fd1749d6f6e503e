import { BARE_FIELD, fieldKind, splitHeading } from "../cells/fields";
import type { Heading } from "./headings";

const DATASTREAM_CODE = /^(.+?)\(([A-Z][A-Z0-9#]*)\)(~.+)?$/;
const DATASTREAM_FIELDS: Record<string, string> = {
  ...{ P: "Price", "P#S": "Price", "P#T": "Price", PI: "Price", RI: "Total return index" },
  ...{ PO: "Open", PH: "High", PL: "Low", MV: "Market value", VO: "Volume" },
};

/** Datastream gives the field as a code, as in 901(MV), and after the name unless it is the price. */
export function datastreamFields(rows: string[][]): Heading[] | undefined {
  for (const cells of rows) {
    const codes = cells.map((cell) => DATASTREAM_CODE.exec(cell));
    const found = codes.filter((code) => code !== null);
    const types = new Set(found.map((code) => code[2]));
    const isCodes = found.length >= 0.6 * cells.length && [...types].some((type) => /^(P|P#.|PI|RI)$/.test(type));
    if (!isCodes || types.size < 2 || new Set(found.map((code) => code[1])).size === found.length) continue;
    const names = rows.find((other) => other !== cells && new Set(other.filter(Boolean)).size > 0.6 * cells.length);
    const nameOf = (id: string): string => {
      const own = (names ?? []).filter((name, at) => codes[at]?.[1] === id && /^[^#]/.test(name));
      const [shortest = id] = own.sort((a, b) => a.length - b.length);
      return own.length > 1 && own[1].startsWith(shortest) ? shortest : shortest.replace(/ - (?!.* - ).*$/, "");
    };
    return codes.map((code, at) =>
      code
        ? { name: nameOf(code[1]), field: DATASTREAM_FIELDS[code[2]] ?? code[2] }
        : { name: names?.[at] ?? "", field: BARE_FIELD },
    );
  }
  return undefined;
}

/** "Erste" beside "Erste volume" or "Cap Erste": the bare name heads the price, and the others head further fields. */
export function companionFields(names: string[]): Heading[] | undefined {
  const all = new Set(names);
  const parts = names.map((name) => {
    const split = splitHeading(name);
    // A wide table may well have a bank called LOW, so the name alone must be no field.
    return split && all.has(split.name) && !fieldKind(split.name) ? split : undefined;
  });
  return parts.some(Boolean) ? names.map((name, at) => parts[at] ?? { name, field: BARE_FIELD }) : undefined;
}
