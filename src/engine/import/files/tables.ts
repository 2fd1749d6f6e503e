import { InputError } from "../../errors";
import type { Grid } from "../grid";
import { requireSize } from "../../data/limits";
import { readReply } from "../replies/read-reply";
import { gunzip, unzip } from "./archive";
import { foreignFormat, headOf } from "./foreign";

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
  /** Where it lies, if that is known. It names the bank when several files have one name. */
  folder?: string;
}

/** A text file, a sheet, or something that could not be opened. */
export interface SourceTable {
  /** Its file's name, then its path in an archive and its sheet's name, joined by " › ". */
  id: string;
  /** The position of the file that it came from. */
  origin: number;
  fileName: string;
  /** The folders and archives around it, innermost first. */
  folders: string[];
  sheet?: { name: string; workbook: string };
  content: { bytes: Uint8Array } | { grid: Grid; notes?: string[] } | { refusal: string };
}

const FOREIGN_ARCHIVES: Record<string, string> = {
  "word/document.xml": "a Word document",
  "Index/Document.iwa": "a Numbers document",
};

const WORKBOOK_PARTS = ["xl/workbook.xml", "xl/workbook.bin", "content.xml"];

/** Excel 97 to 2003, its XML form, and the web page that some vendors save as .xls. */
function isUnpackedWorkbook(name: string, bytes: Uint8Array): boolean {
  if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1])) return true;
  const head = headOf(bytes, 4000);
  if (!/^(\xef\xbb\xbf)?\s*</.test(head)) return false;
  return /<(\w+:)?Workbook\b[^]*office:spreadsheet/.test(head) || (/\.xls$/i.test(name) && /<table\b/i.test(head));
}

const CLUTTER = /(^|\/)(__MACOSX\/|\.[^/]*$|Thumbs\.db$|desktop\.ini$|~\$)|\/$/;
const DEEPEST_ARCHIVE = 3;

const startsWith = (bytes: Uint8Array, signature: number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

function foldersOf(id: string, folder = ""): string[] {
  const parts = `${folder}/${id}`.normalize().split(/[\\/]| › /);
  return parts.slice(0, -1).filter(Boolean).reverse();
}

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
    const about = {
      id,
      origin,
      fileName: (name.split(/[\\/]/).at(-1) ?? name).normalize(),
      folders: foldersOf(wantedId, files[origin].folder),
    };
    const openWorkbook = async (source: Uint8Array | Record<string, Uint8Array>): Promise<void> => {
      const sheets = (await import("./workbook")).sheetsOf(source);
      if (sheets.length === 0) throw new InputError("The workbook has no sheet of cells. Export it again.");
      for (const { name: sheet, grid } of sheets)
        tables.push({ ...about, id: `${id} › ${sheet}`, sheet: { name: sheet, workbook: id }, content: { grid } });
    };
    try {
      const foreign = foreignFormat(about.fileName, bytes);
      if (foreign) throw new InputError(foreign);
      if (depth > DEEPEST_ARCHIVE) throw new InputError("This is an archive within archives. Unpack it first.");
      if (startsWith(bytes, [0x1f, 0x8b]))
        return await open(id, origin, { name: name.replace(/\.gz$/i, ""), bytes: gunzip(bytes) }, depth + 1);
      if (!startsWith(bytes, [0x50, 0x4b]) || bytes[2] > 7) {
        unpacked += bytes.length;
        if (isUnpackedWorkbook(name, bytes)) return await openWorkbook(bytes);
        tables.push({ ...about, content: readReply(bytes) ?? { bytes } });
        return;
      }
      const entries = unzip(bytes);
      const kind = Object.keys(FOREIGN_ARCHIVES).find((path) => path in entries);
      if (kind) throw new InputError(`This is ${FOREIGN_ARCHIVES[kind]}. Save its table as .xlsx or CSV.`);
      if (WORKBOOK_PARTS.some((path) => path in entries)) {
        requireSize((unpacked += Object.values(entries).reduce((total, { length }) => total + length, 0)));
        return await openWorkbook(entries);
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
