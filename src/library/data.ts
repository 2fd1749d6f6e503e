import { EMPTY_BANK_TABLE, type BankTable } from "../engine/data/bank-table";
import {
  DATA_PANELS,
  VALUE_KINDS,
  type Dataset,
  type RangePanel,
  type SidePanel,
  type ValueKind,
} from "../engine/data/dataset";
import { dayFromIso, isoDates } from "../engine/data/dates";
import type { Panel } from "../engine/data/panel";
import { InputError } from "../engine/errors";

/** Series on shared dates. */
export interface Table {
  /** YYYY-MM-DD, ascending. */
  dates: string[];
  names: string[];
  /** One for each name. A missing value is null or NaN. */
  columns: ArrayLike<number | null>[];
}

export interface Data extends Table, Partial<Record<SidePanel | RangePanel, Table>> {
  /** What the columns hold; prices unless given. */
  values?: ValueKind;
  /** A record for each series, with its `ticker` and any of name, role, country, parent, acquired, sold and groupings. */
  banks?: Record<string, string>[];
}

const OTHER_PANELS = DATA_PANELS.filter((part) => part !== "panel");

function panelOf({ dates, names, columns }: Table, part: string): Panel {
  const refuse = (fault: string): never => {
    throw new InputError(`In the ${part}, ${fault}.`);
  };
  if (![dates, names, columns].every((list) => Array.isArray(list) && list.length > 0))
    refuse("dates, names and columns must be lists that are not empty");
  if (
    names.length !== columns.length ||
    new Set(names).size < names.length ||
    names.some((name) => typeof name !== "string")
  )
    refuse("each column needs a name of its own");
  const days = dates.map(dayFromIso);
  days.forEach((day, row) => {
    if (Number.isNaN(day)) refuse(`${JSON.stringify(dates[row])} is no date. Write it YYYY-MM-DD`);
    if (day <= days[row - 1])
      refuse(`${dates[row]} follows ${dates[row - 1]}. Give each date once, the earliest first`);
  });
  const numbers = columns.map((column, at) => {
    if (column?.length !== dates.length)
      refuse(`${names[at]} needs ${dates.length} values, one a date. Give null where one is missing`);
    return Float64Array.from(column, (value, row) => {
      if (value === null || value === undefined || Number.isNaN(value)) return NaN;
      return Number.isFinite(value)
        ? value
        : refuse(`${names[at]} has "${value}" on ${dates[row]}. Give a finite number, or null`);
    });
  });
  return { dates: Int32Array.from(days), names, columns: numbers };
}

function bankTableOf(records: Record<string, string>[] = []): BankTable {
  if (!records.every((record) => record?.ticker)) throw new InputError('Each of the banks needs a "ticker".');
  const columns = [...new Set([...EMPTY_BANK_TABLE.columns, ...records.flatMap(Object.keys)])];
  return { columns, rows: records.map((record) => columns.map((column) => String(record[column] ?? ""))) };
}

export function datasetOf(data: Data): Dataset {
  const { values = "prices" } = data;
  if (!VALUE_KINDS.includes(values)) throw new InputError(`"values" must be one of ${VALUE_KINDS.join(", ")}.`);
  const dataset: Dataset = { panel: panelOf(data, "data"), values, banks: bankTableOf(data.banks) };
  for (const part of OTHER_PANELS) if (data[part]) dataset[part] = panelOf(data[part], part);
  return dataset;
}

function tableOf({ dates, names, columns }: Panel): Table {
  return { dates: isoDates(dates), names, columns: columns.map((column) => Array.from(column)) };
}

export function dataOf(dataset: Dataset): Data {
  const { columns, rows } = dataset.banks;
  const banks = rows.map((row) => Object.fromEntries(columns.map((column, at) => [column, row[at]])));
  const data: Data = { ...tableOf(dataset.panel), values: dataset.values, banks };
  for (const part of OTHER_PANELS) if (dataset[part]) data[part] = tableOf(dataset[part]);
  return data;
}
