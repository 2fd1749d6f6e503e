import fc from "fast-check";
import { gzipSync, strToU8, zipSync } from "fflate";
import writeWorkbook from "write-excel-file/universal";
import { dayFromIso, isoFromDay } from "../src/engine/data/dates";
import { createRandom, randomNormal } from "../src/engine/numerics/random";

export interface PlainPanel {
  dates: string[];
  series: Record<string, (number | null)[]>;
}

/** Over a month of weekdays, so that some day is above 12; every date and every series has a value. */
export const panels = fc
  .record({
    seed: fc.nat(),
    start: fc.integer({ min: dayFromIso("1985-01-01"), max: dayFromIso("2030-01-01") }),
    length: fc.integer({ min: 35, max: 70 }),
    names: fc.shuffledSubarray(["PKO.WA", "Erste", "BNP FP", "C", "LOW", "8306.T", "Société Générale", "A_&%"], {
      minLength: 2,
      maxLength: 5,
    }),
    level: fc.constantFrom(0.8, 40, 990, 25_000, 3_000_000),
  })
  .map(({ seed, start, length, names, level }): PlainPanel => {
    const random = createRandom(seed);
    const dates = Array.from({ length }, (_, at) => start + at)
      .filter((day) => (day + 3) % 7 < 5)
      .map(isoFromDay);
    const series = names.map((name, bank) => {
      let price = level * (1 + random());
      return [
        name,
        dates.map((_, row) =>
          row % names.length !== bank && random() < 0.1
            ? null
            : Number((price *= Math.exp(0.02 * randomNormal(random))).toFixed(2)),
        ),
      ];
    });
    return { dates, series: Object.fromEntries(series) };
  });

const MONTHS = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];
const GERMAN = ["Jan.", "Feb.", "März", "Apr.", "Mai", "Juni", "Juli", "Aug.", "Sept.", "Okt.", "Nov.", "Dez."];
const DATE_STYLES: Record<string, (y: string, m: string, d: string) => string> = {
  iso: (y, m, d) => `${y}-${m}-${d}`,
  offset: (y, m, d) => `${y}-${m}-${d} 00:00:00+09:00`,
  lateInTheDay: (y, m, d) => `${y}-${m}-${d}T23:30:00-08:00`,
  european: (y, m, d) => `${d}/${m}/${y}`,
  dotted: (y, m, d) => `${d}.${m}.${y}`,
  american: (y, m, d) => `${+m}/${+d}/${y}`,
  americanWithTime: (y, m, d) => `${+m}/${+d}/${y} 4:00:00 PM`,
  shortYear: (y, m, d) => `${d}.${m}.${y.slice(2)}`,
  asian: (y, m, d) => `${y}/${m}/${d}`,
  hanzi: (y, m, d) => `${y}年${+m}月${+d}日`,
  compact: (y, m, d) => `${y}${m}${d}`,
  named: (y, m, d) => `${d}-${MONTHS[+m - 1].slice(0, 3)}-${y.slice(2)}`,
  long: (y, m, d) => `${MONTHS[+m - 1]} ${+d}, ${y}`,
  german: (y, m, d) => `${+d}. ${GERMAN[+m - 1]} ${y}`,
  serial: (y, m, d) => String(dayFromIso(`${y}-${m}-${d}`) + 25_569),
};

const grouped = (value: number, thousands: string, decimal: string) =>
  value
    .toFixed(2)
    .replace(".", decimal)
    .replace(/\B(?=(\d{3})+\D)/g, thousands);
const NUMBER_STYLES: Record<string, (value: number) => string> = {
  plain: String,
  comma: (value) => String(value).replace(".", ","),
  english: (value) => grouped(value, ",", "."),
  german: (value) => grouped(value, ".", ","),
  swiss: (value) => grouped(value, "'", "."),
  french: (value) => `${grouped(value, "\u00a0", ",")} €`,
  dollars: (value) => `$${grouped(value, ",", ".")}`,
};

export const forms = fc.record({
  layout: fc.constantFrom(
    "wide",
    "long",
    "transposed",
    "repeated",
    "perBank",
    "nameOverField",
    "fieldOverName",
    "affixed",
  ),
  date: fc.constantFrom(...Object.keys(DATE_STYLES)),
  number: fc.constantFrom(...Object.keys(NUMBER_STYLES)),
  separator: fc.constantFrom(",", ";", "\t", " ", "|"),
  missing: fc.constantFrom("", "NA", "#N/A N/A", "null", "-", ".", "#VALUE!", "n.a."),
  container: fc.constantFrom("utf-8", "bom", "utf-16", "windows-1252", "zip", "gzip", "xlsx"),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  ...{
    newestFirst: fc.boolean(),
    title: fc.boolean(),
    footnote: fc.boolean(),
    index: fc.boolean(),
    blanks: fc.boolean(),
    quoteAll: fc.boolean(),
  },
});
export type Form = typeof forms extends fc.Arbitrary<infer Value> ? Value : never;

function tablesOf({ dates, series }: PlainPanel, form: Form): [name: string, rows: string[][]][] {
  const rows = dates.map((_, row) => (form.newestFirst ? dates.length - 1 - row : row));
  const names = Object.keys(series);
  const date = (row: number) => DATE_STYLES[form.date](...(dates[row].split("-") as [string, string, string]));
  const value = (name: string, row: number, factor = 1) =>
    series[name][row] === null ? form.missing : NUMBER_STYLES[form.number](series[name][row] * factor);
  const fields = ["Close", "Adj Close", "Volume"];
  const threeFields = (name: string, row: number) => [value(name, row, 2), value(name, row), String(1000 + 37 * row)];
  const present = (name: string) => rows.filter((row) => series[name][row] !== null);
  const wide = [["Date", ...names], ...rows.map((row) => [date(row), ...names.map((name) => value(name, row))])];
  const blocks = rows.map((row) => [date(row), ...names.flatMap((name) => threeFields(name, row))]);
  const nameRow = ["Ticker", ...names.flatMap((name) => (form.blanks ? [name, "", ""] : [name, name, name]))];
  const fieldRow = ["Price", ...names.flatMap(() => fields)];
  const tables = {
    wide: () => wide,
    transposed: () => wide[0].map((_, column) => wide.map((line) => line[column])),
    long: () => [
      ["Symbol", "Date", ...fields],
      ...names.flatMap((name) => present(name).map((row) => [name, date(row), ...threeFields(name, row)])),
    ],
    repeated: () => [
      names.flatMap((name) => ["Date", name]),
      ...rows.map((_, at) =>
        names.flatMap((name) =>
          at < present(name).length ? [date(present(name)[at]), value(name, present(name)[at])] : ["", ""],
        ),
      ),
    ],
    nameOverField: () => [nameRow, fieldRow, ...blocks],
    fieldOverName: () => [fieldRow, nameRow, ...blocks],
    affixed: () => [["Date", ...names.flatMap((name) => fields.map((field) => `${name}.${field}`))], ...blocks],
  };
  if (form.layout !== "perBank") return [["prices", tables[form.layout]()]];
  return names.map((name) => [
    name,
    [["Date", ...fields], ...rows.map((row) => [date(row), ...threeFields(name, row)])],
  ]);
}

function decorated(table: string[][], form: Form): string[][] {
  const headings = form.layout.includes("Over") ? 2 : 1;
  const numbered =
    form.index && form.layout !== "transposed"
      ? table.map((row, at) => [at < headings ? "" : String(at - headings), ...row])
      : table;
  const spaced = form.blanks
    ? numbered.toSpliced(headings + 2, 0, []).map((row) => (row.length > 0 ? [...row, ""] : row))
    : numbered;
  return [
    ...(form.title ? [["Share prices"], ["Source", "A vendor"], []] : []),
    ...spaced,
    ...(form.footnote ? [[], ["Prices are delayed."]] : []),
  ];
}

async function encoded(rows: string[][], form: Form): Promise<[extension: string, bytes: Uint8Array]> {
  if (form.container === "xlsx") {
    const cells = rows.map((row) =>
      row.map((cell) => (cell === "" ? null : /^\d+(\.\d+)?$/.test(cell) ? Number(cell) : cell)),
    );
    return ["xlsx", new Uint8Array(await (await writeWorkbook(cells).toBlob()).arrayBuffer())];
  }
  const quote = (cell: string) =>
    form.quoteAll || cell.includes(form.separator) || (cell === "" && form.separator === " ") ? `"${cell}"` : cell;
  const text = rows.map((row) => row.map(quote).join(form.separator)).join(form.lineEnd) + form.lineEnd;
  if (form.container === "utf-16") return ["txt", Buffer.from(`\ufeff${text}`, "utf16le")];
  if (form.container === "windows-1252" && form.date !== "hanzi")
    return ["csv", Buffer.from(text.replaceAll("€", "\x80"), "latin1")];
  return form.container === "gzip"
    ? ["csv.gz", gzipSync(strToU8(text))]
    : ["csv", strToU8(form.container === "bom" ? `\ufeff${text}` : text)];
}

/** The panel as a vendor might save it. */
export async function writePanel(panel: PlainPanel, form: Form): Promise<{ name: string; bytes: Uint8Array }[]> {
  const files = await Promise.all(
    tablesOf(panel, form).map(async ([name, table]) => {
      const [extension, bytes] = await encoded(decorated(table, form), form);
      return { name: `${name}.${extension}`, bytes };
    }),
  );
  return form.container === "zip"
    ? [
        {
          name: "all.zip",
          bytes: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [`prices/${name}`, bytes]))),
        },
      ]
    : files;
}
