import { presentValues } from "../data/panel";
import type { SourceTable } from "./files/tables";
import type { TableRole } from "./options";
import type { TableReading } from "./read-table";

export interface ReadTable {
  table: SourceTable;
  reading: TableReading;
}

const NAMED_ROLES: [TableRole, RegExp][] = [
  ["caps", /\b(m?caps?|mktcaps?|market ?(caps?|values?)|capitali[sz]ations?|marktkapitalisierung|mv)\b/],
  ["liabilities", /\b(liabilit(y|ies)|debts?|verbindlichkeiten)\b/],
  ["assets", /^(total )?assets$|\btotal assets\b/],
  ["equity", /^(book |total )?equity$|\bbook equity\b/],
  ["overlays", /\b(overlays?|ciss|srisk)\b/],
  ["regressors", /\b(regressors?|balance sheets?)\b/],
];

function titleOf({ sheet, fileName }: SourceTable): string {
  return (sheet?.name ?? fileName.replace(/\.\w+$/, ""))
    .toLowerCase()
    .replace(/[^\p{L}]+/gu, " ")
    .trim();
}

/** The role that a sheet's or a file's name suggests. One bank's own file is prices whatever the bank is called. */
function namedRole({ table, reading }: ReadTable): TableRole | undefined {
  if (reading.banks) return "banks";
  const role = NAMED_ROLES.find(([, pattern]) => pattern.test(titleOf(table)))?.[0];
  return reading.data?.panel.names.length === 1 && reading.fields.length > 1 && role !== "overlays" ? undefined : role;
}

const COUNTS = /\b(volumes?|number of|no of|counts?|weights?|outstanding|firm size|anzahl)\b/;
const RETURNS = /\b(returns?|renditen?|rendements?)\b/;
const PRICES = /\b(prices?|px|close|closing|adj|shares|stocks?|index|indices|levels?|kurse?|cours|data|sheet)\b/;

/** Small whole numbers that mostly stand still count something. */
function holdsCounts({ reading: { data } }: ReadTable): boolean {
  const isCount = (column: Float64Array): boolean => {
    const values = presentValues(column).subarray(0, 300);
    const still = values.filter((value, at) => value === values[at - 1]).length;
    return values.length > 10 && values.every(Number.isInteger) && still > values.length / 3;
  };
  return data?.panel.columns.slice(0, 20).every(isCount) ?? false;
}

/** The sheets of one workbook that best fill a role; for prices, several if each holds one bank. */
export function sheetsFor<Sheet extends ReadTable>(role: TableRole, sheets: Sheet[]): Sheet[] {
  if (role !== "prices") {
    const named = sheets.filter((sheet) => namedRole(sheet) === role && !sheet.reading.refusal);
    // Caps are added up across banks, so they need one currency.
    return [named.find(({ table }) => !/\blocal\b/.test(titleOf(table))) ?? named[0]].filter(Boolean);
  }
  const open = sheets.filter((sheet) => !namedRole(sheet) && !COUNTS.test(titleOf(sheet.table)));
  const isOneBank = ({ reading }: ReadTable): boolean =>
    reading.decisions.name !== undefined && reading.fields.length > 0;
  // A sheet that was refused after its dates were found is likelier a price sheet with a fault than a cover note.
  const isDated = ({ reading }: ReadTable): boolean =>
    Boolean(reading.data ?? reading.decisions.layout ?? reading.refusal?.question);
  const kindOf = ({ reading }: ReadTable): string => reading.data?.values ?? "prices";
  const priced = open.filter((sheet) => isDated(sheet) && kindOf(sheet) === "prices" && !holdsCounts(sheet));
  const returns = open.find((sheet) => kindOf(sheet) !== "prices" && RETURNS.test(titleOf(sheet.table)));
  // Beside a sheet of returns, positive numbers are prices only if their name allows it.
  const first =
    (returns ? (priced.find(({ table }) => PRICES.test(titleOf(table))) ?? returns) : priced.at(0)) ??
    open.find(isDated) ??
    sheets.find(isDated) ??
    sheets.find(({ reading }) => !reading.banks);
  if (!first) return [];
  const ownSheets = open.filter(
    (sheet) => isOneBank(sheet) && sheet.reading.fields.join() === first.reading.fields.join(),
  );
  return isOneBank(first) &&
    ownSheets.includes(first) &&
    new Set(ownSheets.map(({ reading }) => reading.decisions.name)).size === ownSheets.length
    ? ownSheets
    : [first];
}

const ARCHIVE_NOTES = /^(readme|licen[cs]e|notes?|changelog|copying)\b/;

/** A first guess at what each table is for. With `needsPrices`, one table is prices even if its name says otherwise. */
export function guessRoles(all: ReadTable[], needsPrices: boolean): TableRole[] {
  const roles = all.map((entry): TableRole => {
    const { table, reading } = entry;
    const sheets = all.filter((other) => table.sheet && other.table.sheet?.workbook === table.sheet.workbook);
    if (sheets.length > 1) {
      const role = namedRole(entry) ?? "prices";
      return sheetsFor(role, sheets).includes(entry) ? role : "ignore";
    }
    if (reading.refusal && table.id.includes(" › ") && ARCHIVE_NOTES.test(titleOf(table))) return "ignore";
    return namedRole(entry) ?? namedRole({ reading, table: { ...table, sheet: undefined } }) ?? "prices";
  });
  const first = all.findIndex(
    ({ reading }, at) => !reading.banks && roles[at] !== "ignore" && roles[at] !== "overlays",
  );
  return needsPrices && !roles.includes("prices") && first >= 0 ? roles.with(first, "prices") : roles;
}
