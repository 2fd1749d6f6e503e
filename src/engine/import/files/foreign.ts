/** Formats that are not read, by how they start, and else by their extension. */
const FOREIGN: [start: RegExp, extension: RegExp | undefined, message: string][] = [
  [/^%PDF/, undefined, "This is a PDF, whose tables cannot be read reliably. Export the data as CSV or .xlsx."],
  [/^\x89PNG/, undefined, "This is a PNG image, not a table. Load CSV, text or .xlsx."],
  [/^\xff\xd8\xff/, undefined, "This is a JPEG image, not a table. Load CSV, text or .xlsx."],
  [
    // eslint-disable-next-line no-control-regex -- older files start with a version, a byte order and a type
    /^(<stata_dta>|[f-s][\x01\x02]\x01)/,
    /\.dta$/i,
    "This is a Stata data file. Export it in Stata with: export delimited using prices.csv, replace",
  ],
  [
    /^RD[ABX]\d\n/,
    /\.(rdata|rda)$/i,
    'This is an R workspace. Export it in R with: write.csv(as.data.frame(get(load("FILE")[1])), "prices.csv")',
  ],
  [
    /^(X\n\0\0\0|A\n[23]\n)/,
    /\.rds$/i,
    'This is an R data file. Export it in R with: write.csv(as.data.frame(readRDS("FILE")), "prices.csv")',
  ],
  [
    /^MATLAB \d\.\d MAT-file/,
    /\.mat$/i,
    'This is a MATLAB file. Export its table T in MATLAB with: load("FILE"); writetable(T, "prices.csv")',
  ],
  [
    /^\0{12}\xc2\xea\x81`/,
    /\.sas7bdat$/i,
    'This is a SAS data set. Export it in SAS with: proc export data="FILE" outfile="prices.csv" dbms=csv; run;',
  ],
  [/^\$FL[23]@/, /\.z?sav$/i, "This is an SPSS file. Export it in SPSS with File, Export, CSV Data."],
  [
    /^PAR1[^,;\t -~]/,
    /\.parquet$/i,
    'This is a Parquet file. Export it in Python with: pandas.read_parquet("FILE").to_csv("prices.csv")',
  ],
  [/^Rar!/, undefined, "This is a RAR archive. Unpack it, or pack it as .zip."],
  [/^7z\xbc\xaf/, undefined, "This is a 7-Zip archive. Unpack it, or pack it as .zip."],
  [/^(BZh\d1AY|\xfd7zXZ)/, undefined, "This is a bzip2 or xz archive. Unpack it, or pack it as .zip."],
  [/^[^]{257}ustar/, undefined, "This is a tar archive. Unpack it, or pack it as .zip."],
];

const HEAD_BYTES = 264;

/** The start of a file, a character a byte. */
export function headOf(bytes: Uint8Array, length = HEAD_BYTES): string {
  return String.fromCharCode(...bytes.subarray(0, length));
}

/** What the file is and how to turn it into a table; undefined if it is of no such format. */
export function foreignFormat(fileName: string, bytes: Uint8Array): string | undefined {
  const head = headOf(bytes);
  // Text saved under such an extension is still text, and what is gzipped is unpacked first.
  const isBinary = head.includes("\0") && !/^(\xff\xfe|\xfe\xff|PK|.\x8b)/.test(head);
  const named = FOREIGN.find(([, extension]) => isBinary && extension?.test(fileName));
  const signed = FOREIGN.find(([start]) => start.test(head));
  // R packs its files with bzip2 and xz too, so a format that has an extension of its own goes first.
  const found = signed?.[1] ? signed : (named ?? signed);
  return found?.[2].replace("FILE", () => fileName);
}
