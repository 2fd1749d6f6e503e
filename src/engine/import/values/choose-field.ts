import { InputError } from "../../errors";
import { listInWords } from "../../words";
import {
  BARE_FIELD,
  fieldKind,
  isCrspPrice,
  isCrspReturn,
  MAIN_KINDS,
  PRICE_KINDS,
  type FieldKind,
} from "../cells/fields";
import { isValueHeading, plain } from "../cells/words";
import type { TableOptions } from "../options";

const CLOSING: (FieldKind | undefined)[] = ["close", "last"];

/** The fields to read, best first. A series that lacks the first takes the next that it has. */
export function rankFields(
  fields: string[],
  { field: given, role }: TableOptions,
  movesAsPrice: (field: string) => boolean,
): string[] {
  if (given !== undefined && fields.length > 0) {
    const kind = fieldKind(given);
    const alike = (field: string): boolean =>
      kind !== undefined &&
      kind !== "other" &&
      (fieldKind(field) === kind || (CLOSING.includes(kind) && CLOSING.includes(fieldKind(field))));
    const found =
      fields.find((field) => field === given) ??
      fields.find((field) => plain(field) === plain(given)) ??
      fields.find(alike);
    if (found === undefined)
      throw new InputError(`There is no field "${given}" (--field). Choose among ${listInWords(fields, 12)}.`);
    return [found];
  }
  const ofKinds = (kinds: (FieldKind | undefined)[]): string[] =>
    kinds.flatMap((kind) => fields.filter((field) => fieldKind(field) === kind));
  const caps = role === "caps" ? ofKinds(["cap"]) : [];
  if (caps.length > 0) return caps;
  // CRSP's price ignores splits, and its return does not.
  const crspReturns = ofKinds(["returns"]).filter(isCrspReturn);
  if (crspReturns.length > 0 && ofKinds(PRICE_KINDS).every(isCrspPrice)) return crspReturns.slice(0, 1);
  const prices = [...ofKinds(PRICE_KINDS), ...fields.filter((field) => field === BARE_FIELD)];
  if (prices.length > 0) return prices;
  const unknown = ofKinds([undefined]);
  const likely = ofKinds(MAIN_KINDS).at(0) ?? unknown.find(isValueHeading) ?? unknown.find(movesAsPrice);
  return likely === undefined ? [...unknown, ...fields].slice(0, 1) : [likely];
}
