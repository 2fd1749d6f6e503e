import { BARE_FIELD, fieldKind, PRICE_KINDS, splitHeading } from "../cells/fields";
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

/** Too short to be fields anywhere else: PB is a bank, and BAC-PE a preferred share. */
const RATIO = /^(.+?)(?: - |[ _])(p\/?[eb]|per|ptbv|eps|dy|mv|nosh)$/i;

function companionOf(heading: string): Heading | undefined {
  const [, name, field] = RATIO.exec(heading) ?? [];
  return splitHeading(heading) ?? (name ? { name, field } : undefined);
}

/**
 * "Erste volume" and "Erste PE" head further fields of the bank whose price stands under "Erste" or "Erste close".
 * Undefined if no heading does.
 */
export function companionFields(names: string[]): Heading[] | undefined {
  const parts = names.map(companionOf);
  const isPrice = (part?: Heading): boolean => PRICE_KINDS.some((kind) => kind === fieldKind(part?.field ?? ""));
  const priced = new Set(parts.flatMap((part) => (part && isPrice(part) ? [part.name] : [])));
  // A wide table may well have a bank called LOW, so the name alone must be no field.
  const bare = new Set(names.filter((name) => !fieldKind(name)));
  const extended = (heading: string): Heading | undefined => {
    const name = [...priced].find((own) => heading.startsWith(`${own}_`) || heading.endsWith(`_${own}`));
    return name
      ? {
          name,
          field: heading.startsWith(`${name}_`) ? heading.slice(name.length + 1) : heading.slice(0, -name.length - 1),
        }
      : undefined;
  };
  const headings = parts.map((part, at) =>
    part && (bare.has(part.name) || priced.has(part.name)) ? part : extended(names[at]),
  );
  const hasBareOwner = headings.some((heading) => heading && bare.has(heading.name));
  if (!hasBareOwner && !headings.every(Boolean)) return undefined;
  return headings.map((heading, at) => heading ?? { name: names[at], field: BARE_FIELD });
}
