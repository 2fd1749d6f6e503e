import type { BankTable } from "../data/bank-table";
import type { MarketData } from "../data/dataset";
import { InputError } from "../errors";
import { decodeText, detectEncoding } from "./files/decode";
import { splitText } from "./files/split";
import type { SourceTable } from "./files/tables";
import type { Grid } from "./grid";
import { Question, type ReadingOptions, type TableOptions } from "./options";
import { fallbackName } from "./settle/names";
import type { Query } from "./settle/queries";
import { looksLikeBankTable, readBankTable } from "./read-bank-table";
import { readPanel, type Trail } from "./read-panel";

export interface Refusal {
  message: string;
  question?: Pick<Question, "option" | "answers">;
}

/** It has one of `data`, `banks` and `refusal`. */
export interface TableReading extends Trail {
  data?: MarketData;
  banks?: BankTable;
  refusal?: Refusal;
  queries?: Query[];
  /** The top left corner of the table as it was split. */
  corner: string[][];
}

const CORNER = { rows: 7, columns: 8, characters: 40 };

function gridOf({ content }: SourceTable, options: TableOptions, { decisions, notes }: Trail): Grid {
  if ("refusal" in content) throw new InputError(content.refusal);
  if ("grid" in content) {
    notes.push(...(content.notes ?? []));
    return content.grid;
  }
  decisions.encoding = options.encoding ?? detectEncoding(content.bytes);
  const { grid, separator } = splitText(decodeText(content.bytes, decisions.encoding), options.separator);
  decisions.separator = separator;
  return grid;
}

/** Reads one file or sheet. A fault in it is part of the answer, not an exception, so that others can still be read. */
export function readTable(table: SourceTable, options: ReadingOptions): TableReading {
  const reading: TableReading = { decisions: {}, fields: [], notes: [], columns: [], corner: [] };
  try {
    const grid = gridOf(table, options, reading);
    reading.corner = grid.rows
      .slice(0, CORNER.rows)
      .map((row) => row.slice(0, CORNER.columns).map((cell) => String(cell).slice(0, CORNER.characters)));
    const isBankTable = options.role && options.role !== "ignore" ? options.role === "banks" : looksLikeBankTable(grid);
    if (isBankTable) reading.banks = readBankTable(grid, options, reading);
    else reading.data = readPanel(grid, fallbackName(table, options.edition), options, reading);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const question = error instanceof Question ? { option: error.option, answers: error.answers } : undefined;
    reading.refusal = { message: error.message, question };
  }
  return reading;
}
