import { InputError } from "../../errors";
import type { Grid } from "../grid";
import { requireSize } from "../../data/limits";
import { gunzip, unzip } from "./archive";

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
}

/** A text file, a sheet, or something that could not be opened. */
export interface SourceTable {
  /** Its file's name, then its path in an archive and its sheet's name, joined by " › ". */
  id: string;
  /** The position of the file that it came from. */
  origin: number;
  fileName: string;
  sheet?: { name: string; workbook: string };
  content: { bytes: Uint8Array } | { grid: Grid } | { refusal: string };
}

const FOREIGN: [signature: number[], message: string][] = [
  [[0x25, 0x50, 0x44, 0x46], "This is a PDF, whose tables cannot be read reliably. Export the data as CSV or .xlsx."],
  [
    [0xd0, 0xcf, 0x11, 0xe0],
    "This is an old Excel workbook (.xls), or one locked with a password. Open it in a spreadsheet program and save it as .xlsx or CSV.",
  ],
  [[0x89, 0x50, 0x4e, 0x47], "This is a PNG image, not a table. Load CSV, text or .xlsx."],
  [[0xff, 0xd8, 0xff], "This is a JPEG image, not a table. Load CSV, text or .xlsx."],
  [[0x52, 0x61, 0x72, 0x21], "This is a RAR archive. Unpack it, or pack it as .zip."],
  [[0x37, 0x7a, 0xbc, 0xaf], "This is a 7-Zip archive. Unpack it, or pack it as .zip."],
];

const FOREIGN_ARCHIVES: Record<string, string> = {
  "content.xml": "an OpenDocument file",
  "xl/workbook.bin": "a binary Excel workbook (.xlsb)",
  "word/document.xml": "a Word document",
  "Index/Document.iwa": "a Numbers document",
};

const CLUTTER = /(^|\/)(__MACOSX\/|\.[^/]*$|Thumbs\.db$|desktop\.ini$|~\$)|\/$/;
const DEEPEST_ARCHIVE = 3;

const startsWith = (bytes: Uint8Array, signature: number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

/** Opens archives and workbooks down to their tables. Refuses at once when all of it unpacked would be too large. */
export async function tablesOf(files: SourceFile[]): Promise<SourceTable[]> {
  requireSize(files.reduce((total, { bytes }) => total + bytes.length, 0));
  const tables: SourceTable[] = [];
  let unpacked = 0;

  async function open(wantedId: string, origin: number, { name, bytes }: SourceFile, depth: number): Promise<void> {
    let id = wantedId;
    for (let copy = 2; tables.some((table) => table.id === id || table.id.startsWith(`${id} › `)); copy++)
      id = `${wantedId} (${copy})`;
    // macOS keeps an accent apart from its letter.
    const about = { id, origin, fileName: (name.split(/[\\/]/).at(-1) ?? name).normalize() };
    try {
      const foreign = FOREIGN.find(([signature]) => startsWith(bytes, signature));
      if (foreign) throw new InputError(foreign[1]);
      if (depth > DEEPEST_ARCHIVE) throw new InputError("This is an archive within archives. Unpack it first.");
      if (startsWith(bytes, [0x1f, 0x8b]))
        return await open(id, origin, { name: name.replace(/\.gz$/i, ""), bytes: gunzip(bytes) }, depth + 1);
      if (!startsWith(bytes, [0x50, 0x4b]) || bytes[2] > 7) {
        unpacked += bytes.length;
        tables.push({ ...about, content: { bytes } });
        return;
      }
      const entries = unzip(bytes);
      const kind = Object.keys(FOREIGN_ARCHIVES).find((path) => path in entries);
      if (kind) throw new InputError(`This is ${FOREIGN_ARCHIVES[kind]}. Save its table as .xlsx or CSV.`);
      if ("xl/workbook.xml" in entries) {
        requireSize((unpacked += Object.values(entries).reduce((total, { length }) => total + length, 0)));
        const sheets = await (await import("./workbook")).sheetsOf(entries);
        if (sheets.length === 0) throw new InputError("The workbook has no sheets. Export it again.");
        for (const { name: sheet, grid } of sheets)
          tables.push({ ...about, id: `${id} › ${sheet}`, sheet: { name: sheet, workbook: id }, content: { grid } });
        return;
      }
      const paths = Object.keys(entries).filter((path) => !CLUTTER.test(path));
      if (paths.length === 0) throw new InputError("The archive is empty. Pack the price files into it.");
      for (const path of paths) await open(`${id} › ${path}`, origin, { name: path, bytes: entries[path] }, depth + 1);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      tables.push({ ...about, content: { refusal: error.message } });
    } finally {
      requireSize(unpacked);
    }
  }

  for (const [origin, file] of files.entries()) await open(file.name, origin, file, 0);
  return tables;
}
