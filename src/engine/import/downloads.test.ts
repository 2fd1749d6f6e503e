import { readdirSync, readFileSync } from "node:fs";
import { utils, write, type BookType } from "@e965/xlsx";
import { gzipSync, strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { read, readAll } from "../../../test/importing";
import { fixture } from "../../../test/shared";
import { dayFromIso, isoFromDay, weekday } from "../data/dates";
import { createRandom, randomNormal } from "../numerics/random";

const DAYS = Array.from({ length: 56 }, (_, at) => dayFromIso("2023-03-13") + at).filter((day) => weekday(day) < 5);
const DATES = DAYS.map(isoFromDay);

function draws(seed: number, make: (normal: number) => number) {
  const random = createRandom(seed);
  return DATES.map(() => Number(make(randomNormal(random)).toFixed(2)));
}
function walk(seed: number, price = 50) {
  return draws(seed, (normal) => (price *= Math.exp(0.015 * normal)));
}
const [A, B] = [walk(1), walk(2)];
const VOLUME = draws(3, (normal) => Math.round(1e6 * Math.exp(0.5 * normal)));
const PERCENTS = [draws(4, (normal) => 1.5 * normal), draws(5, (normal) => 1.5 * normal)];
const times = (values: number[], factor: number) => values.map((value) => Number((value * factor).toFixed(4)));

type Column = (string | number)[];
const rowsOf = (...columns: Column[]) => columns[0].map((_, row) => columns.map((column) => column[row]));
const csv = (heading: string, ...columns: Column[]) => [heading, ...rowsOf(...columns)].join("\n");
const all = (cell: string | number) => DATES.map(() => cell);

function workbook(sheets: Record<string, unknown[][]>, bookType: BookType = "xlsx", date1904 = false) {
  const book = utils.book_new();
  book.Workbook = { WBProps: { date1904 } };
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows, { UTC: true, date1904 } as object), name);
  return new Uint8Array(write(book, { type: "array", bookType }));
}

describe("each fixture is read as it should be", () => {
  const files = readdirSync(fixture("files")).filter((file) => !/\.(expected\.csv|refusal\.txt)$/.test(file));
  test.each(files)("%s", async (file) => {
    const beside = (ending: string) => readFileSync(fixture(`files/${file.split(".")[0]}.${ending}`), "utf8").trim();
    const { dates, series, refusal } = await readAll({ [file]: readFileSync(fixture(`files/${file}`)) });
    if (file.endsWith(".dta")) return void expect(refusal).toContain(beside("refusal.txt"));
    const [[, ...names], ...rows] = beside("expected.csv")
      .split(/\r?\n/)
      .map((line) => line.split(","));
    // These give their percentages as written.
    const scale = /^(french-|returns-sheet)/.test(file) ? 0.01 : 1;
    const columnAt = (at: number) =>
      rows.map((row) => (row[at] === "" ? null : expect.closeTo(scale * Number(row[at]), 9)));
    expect(dates).toEqual(rows.map(([date]) => date));
    expect(series).toEqual(Object.fromEntries(names.map((name, at) => [name, columnAt(at + 1)])));
  });
});

describe("containers", () => {
  test.each([
    ["工商银行", "gb18030", "b9a4c9ccd2f8d0d0"],
    ["招商银行;浦发银行", "gb18030", "d5d0c9ccd2f8d0d03bc6d6b7a2d2f8d0d0"],
    ["中信金;富邦金", "big5", "a4a4ab48aaf73bb449a8b9aaf7"],
    ["第一金", "big5", "b2c4a440aaf7"],
    ["みずほ;りそな", "shift_jis", "82dd82b882d93b82e882bb82c8"],
    ["三菱UFJ", "shift_jis", "8e4f954855464a"],
    ["三井住友;みずほ", "euc-jp", "bbb0b0e6bdbbcda73ba4dfa4baa4db"],
    ["신한지주;우리금융", "euc-kr", "bdc5c7d1c1f6c1d63bbfecb8aeb1ddc0b6"],
    ["Сбербанк;ВТБ", "windows-1251", "d1e1e5f0e1e0edea3bc2d2c1"],
    ["Тинькофф;Открытие", "windows-1251", "d2e8edfceaeef4f43bcef2eaf0fbf2e8e5"],
    ["Сбербанк;ВТБ", "koi8-r", "f3c2c5d2c2c1cecb3bf7f4e2"],
    ["Сбербанк;ВТБ", "ibm866", "91a1a5e0a1a0adaa3b829281"],
    ["Εθνική;Πειραιώς", "windows-1253", "c5e8ede9eade3bd0e5e9f1e1e9fef2"],
    ["İş Bankası", "windows-1254", "ddfe2042616e6b6173fd"],
    [
      "Crédit Agricole;Bénéfice Été;Münchener Rück",
      "windows-1252",
      "4372e96469742041677269636f6c653b42e96ee96669636520c974e93b4dfc6e6368656e65722052fc636b",
    ],
    ["Łódź Żółć;Česká spořitelna", "windows-1250", "a3f3649f20aff3b3e63bc865736be12073706ff86974656c6e61"],
  ])("%s in %s", async (names, encoding, hex) => {
    const values = names.split(";").map((_, at) => at + 1);
    const bytes = Buffer.concat([
      strToU8("Date;"),
      Buffer.from(hex, "hex"),
      strToU8(`\n2024-01-02;${values.join(";")}`),
    ]);
    const { tables, names: found } = await read(bytes);
    expect([tables[0].decisions.encoding, found]).toEqual([encoding, names.split(";")]);
  });

  test.each(["xlsx", "xlsb", "biff8", "ods", "xlml"] as const)("a workbook saved as %s", async (type) => {
    const rows = [["Date", "A", "B"], ...rowsOf(DATES, A, B).map(([date, ...rest]) => [new Date(date), ...rest])];
    expect(await read(workbook({ Prices: rows }, type))).toMatchObject({ dates: DATES, series: { A, B } });
  });

  test.each(["xlsx", "biff8"] as const)("serial numbers that count from 1904, in %s", async (type) => {
    const serials = DAYS.map((day) => day - dayFromIso("1904-01-01"));
    const dated = rowsOf(serials, A).map(([serial, price]) => [{ t: "n", v: serial, z: "yyyy-mm-dd" }, price]);
    for (const rows of [dated, rowsOf(serials, A)])
      expect((await read(workbook({ S: [["Date", "A"], ...rows] }, type, true))).dates).toEqual(DATES);
  });

  test("a web page saved as .xls keeps its order of day and month", async () => {
    const rows = [
      ["Date", "A"],
      ["02/01/2024", "1,5"],
      ["15/01/2024", "1,6"],
    ];
    const html = `<html><table>${rows.map((row) => `<tr><td>${row.join("</td><td>")}</td></tr>`).join("")}</table></html>`;
    expect(await readAll({ "a.xls": html })).toMatchObject({
      dates: ["2024-01-02", "2024-01-15"],
      series: { A: [1.5, 1.6] },
    });
  });

  test("every part of a joined gzip is checked", async () => {
    const parts = ["Date,A\n2024-01-02,1\n", "2024-01-03,2\n", ""].map((text) => gzipSync(strToU8(text)));
    expect((await read(Buffer.concat(parts))).series).toEqual({ A: [1, 2] });
    parts[0][parts[0].length - 8] ^= 1;
    expect((await read(Buffer.concat(parts))).refusal).toContain("damaged");
  });

  test.each([
    ["a.dta", strToU8("<stata_dta><header>"), /Stata.*export delimited/],
    ["a.rds", gzipSync(strToU8("X\n\0\0\0\x03")), /R data file.*readRDS\("a.rds"\)/],
    ["a.RData", gzipSync(strToU8("RDX3\nX\n")), /R workspace.*load\("a.RData"\)/],
    ["a.rda", Buffer.from("fd377a585a0000", "hex"), /R workspace/],
    ["a.mat", strToU8("MATLAB 5.0 MAT-file"), /MATLAB.*writetable/],
  ])("%s is named, with the line that exports it", async (name, bytes, message) =>
    expect((await readAll({ [name]: bytes })).refusal).toMatch(message),
  );

  test("a price service's JSON is a table", async () => {
    const reply = JSON.stringify(DATES.map((date, row) => ({ symbol: "A", date, close: A[row] })));
    expect((await read(reply)).series).toEqual({ A });
  });
});

describe("dates", () => {
  const midnights = (hours: number) => DAYS.map((day) => (day * 24 - hours) * 3_600_000);
  const iso = (time: number) => new Date(time).toISOString();

  test.each([
    ["Tokyo", midnights(9).map(iso)],
    ["Mumbai, in Unix time", midnights(5.5).map((time) => time / 1000)],
    ["London, into summer", midnights(0).map((time, row) => iso(time - (row < 10 ? 0 : 3_600_000)))],
    ["Vienna, with no zone", midnights(1).map((time) => iso(time).slice(0, 19))],
    ["New York's close", midnights(-21).map(iso)],
  ])("stamps from %s fall on their own day", async (_, stamps) =>
    expect((await read(csv("Date,A", stamps, A))).dates).toEqual(DATES),
  );

  test("a market that trades on Sundays keeps its dates, unless told otherwise", async () => {
    const sundays = DAYS.map((day) => isoFromDay(day - 1));
    for (const time of ["", " 15:00:00+03:00", "T12:00:00Z"])
      expect(
        await read(
          csv(
            "Date,A",
            sundays.map((date) => date + time),
            A,
          ),
        ),
      ).toMatchObject({
        dates: sundays,
        told: expect.stringContaining("never on Fridays"),
      });
    expect((await read(csv("Date,A", sundays, A), { dayShift: "next" })).dates).toEqual(DATES);
  });

  test.each([
    "Year,Quarter,A\n2018,Q3,1.5\n,Q4,1.6\n2019,Q1,1.7",
    "A,Qtr,Year\n1.5,III,2018\n1.6,IV,2018\n1.7,I,2019",
    "Year,Month,A\n2018,Sep,1.5\n2018,Dec,1.6\n2019,Mar,1.7",
    "Date,A\n2018.3,1.5\n2018.4,1.6\n2019.1,1.7",
    "Date,A\n2018.09,1.5\n2018.12,1.6\n2019.03,1.7",
    "Date,A\n09.2018,1.5\n12.2018,1.6\n03.2019,1.7",
    "Date,A\n2018m9,1.5\n2018m12,1.6\n2019m3,1.7",
  ])("periods: %j", async (text) =>
    expect(await read(text)).toMatchObject({
      dates: ["2018-09-30", "2018-12-31", "2019-03-31"],
      series: { A: [1.5, 1.6, 1.7] },
    }),
  );

  test.each([
    "Datetime,Open,High,Low,Close\n2024-01-03 9:30 AM,4,6,3,5\n2024-01-02 1:00 PM,2,9,2,3\n2024-01-02 9:30 AM,1,2,0.5,2",
    "Date,Time,Open,High,Low,Close\n2024-01-02,09:30,1,2,0.5,2\n2024-01-02,13:00,2,9,2,3\n2024-01-03,09:30,4,6,3,5",
    "Ticker,Date,Time,Open,High,Low,Close\nX,20240102,93000,1,2,0.5,2\nX,20240102,130000,2,9,2,3\nX,20240103,93000,4,6,3,5",
  ])("intraday bars become daily ones: %j", async (text) => {
    const { dataset, told } = await read(text);
    const parts = (["open", "high", "low", "panel"] as const).map((part) => dataset?.[part]?.columns[0].join());
    expect(parts).toEqual(["1,4", "9,6", "0.5,3", "3,5"]);
    expect(told).toContain("within a day");
  });

  test("of two snapshots of the last day, the one that has traded more is the later", async () => {
    const text = "Date,Close,Volume\n2024-01-03,7,900\n2024-01-03,6,800\n2024-01-02,5,950";
    expect(await read(text)).toMatchObject({ series: { bank: [5, 7] }, told: expect.stringContaining("comes twice") });
  });
});

describe("returns", () => {
  const fractions = { A: times(PERCENTS[0], 0.01), B: times(PERCENTS[1], 0.01) };

  test("in percent become fractions, whoever says that they are returns", async () => {
    const plain = csv("Date,A,B", DATES, ...PERCENTS);
    const long = csv("Ticker,Date,Return", [...all("A"), ...all("B")], [...DATES, ...DATES], PERCENTS.flat());
    const readings = [
      await read(long),
      await read(plain, {}, { values: "returns" }),
      await readAll({ "bank returns.csv": plain }),
    ];
    for (const reading of readings)
      expect(reading).toMatchObject({
        series: fractions,
        dataset: { values: "returns" },
        told: expect.stringContaining("percent"),
      });
  });

  test("are left as written if nothing says so, or if they are fractions already", async () => {
    const plain = csv("Date,A,B", DATES, ...PERCENTS);
    expect(await read(plain)).toMatchObject({
      series: { A: PERCENTS[0] },
      told: expect.stringContaining("--values returns"),
    });
    expect((await read(`Returns in %\n${plain}`, {}, { values: "series" })).series?.A).toEqual(PERCENTS[0]);
    const signed = PERCENTS.map((column) => column.map((value) => `${value}%`));
    expect((await read(`Returns in %\n${csv("Date,A,B", DATES, ...signed)}`)).series).toEqual(fractions);
  });

  test.each([-99, -99.99, -999, -9999])("%d is a code for missing", async (code) => {
    const { series, told } = await read(csv("Date,A,B", DATES, fractions.A.with(3, code), fractions.B));
    expect(series?.A).toEqual((fractions.A as (number | null)[]).with(3, null));
    expect(told).toContain(`${code} was taken`);
  });

  test("only the first of stacked tables is read, but a page break is passed over", async () => {
    const [first, second] = [csv("Date,A,B", DATES, A, B), csv("Date,A,B", DATES, B, A)];
    expect(await read(`${first}\n\nEqual weights\n${second}`)).toMatchObject({
      series: { A, B },
      told: expect.stringContaining('"Equal weights"'),
    });
    expect((await read(first.replace(`\n${DATES[20]}`, "\n\nDate,A,B$&"))).series).toEqual({ A, B });
  });
});

describe("what is no bank", () => {
  const both = [
    [...DATES, ...DATES],
    [...A, ...B],
  ];

  test.each([
    csv("Datum,Kurs,KGV,Streubesitz,Handel", DATES, A, times(A, 0.2), all(61), VOLUME),
    csv("Date,Close,P/E", DATES, A, times(A, 0.2)),
    csv("FREQ,TIME_PERIOD,UNIT_MULT,OBS_VALUE,DECIMALS", all("D"), DATES, all(0), A, all(2)),
    csv("TIME_PERIOD:Time period,OBS_VALUE:Observation Value,DECIMALS:Decimals", DATES, A, all(2)),
    csv("Date,Series,Close", DATES, all("EQ").fill("BE", 30), A),
  ])("one bank's fields: %#", async (text) => expect((await read(text)).series).toEqual({ bank: A }));

  test.each([
    csv("Date,A,A Volume,B,B Volume", DATES, A, VOLUME, B, VOLUME),
    csv("Name,A,A - PER,B,B - PER", DATES, A, B, B, A),
    csv("Date,A_close,A_beta,A_roe,B_close,B_beta,B_roe", DATES, A, B, B, B, A, A),
    csv(",A,A,A,B,B,B\nDate,Close,PE,PB,Close,PE,PB", DATES, A, B, B, B, A, A),
    csv("Date,A,B,Cap_A,Cap_B", DATES, A, B, times(A, 9), times(B, 7)),
    csv("Name,A - TOT RETURN IND,A - PER,B - TOT RETURN IND,B - PER\nCode,1(RI),1(PE),2(RI),2(PE)", DATES, A, B, B, A),
    csv("Date,A,B,Ford.,Omzet,Omloop", DATES, A, B, VOLUME, VOLUME.toReversed(), times(VOLUME, 2)),
    csv("Date,A,A KGV,B,Wert,Diff", DATES, A, times(A, 0.2), B, times(B, 4000), PERCENTS[0]),
    csv(
      "Date of listing,date,ticker,close",
      [...all("2001-05-17"), ...all("1999-02-03")],
      both[0],
      [...all("A"), ...all("B")],
      both[1],
    ),
  ])("beside two banks: %#", async (text) => expect((await read(text)).series).toEqual({ A, B }));

  test("a queried column can be taken, and a bank called Close is a bank", async () => {
    const text = csv("Date,A,B,X", DATES, A, B, VOLUME);
    expect((await read(text)).tables[0].queries).toMatchObject([
      { series: "X", reason: expect.stringContaining("volume") },
    ]);
    expect((await read(text, { take: ["X"] })).names).toEqual(["A", "B", "X"]);
    expect((await read(text, { role: "regressors" })).addition?.regressors?.names).toEqual(["A", "B", "X"]);
    expect((await read(csv("Date,A,Close,B", DATES, A, walk(7), B))).names).toEqual(["A", "Close", "B"]);
  });

  test("codes under unknown headings, and keys in several columns, tell the rows apart", async () => {
    const codes = [...all("0042"), ...all("8306")];
    const numbered = await read(csv("Päev,Kood,Kogus,Hind", both[0], codes, [...VOLUME, ...VOLUME], both[1]));
    expect(numbered).toMatchObject({
      series: { "0042": A, 8306: B },
      told: expect.stringContaining("Hind is a guess"),
    });
    const keys = ["AT,X", "AT,Y", "HU,X"].flatMap(all);
    const keyed = csv("AREA,ITEM,TIME_PERIOD,OBS_VALUE", keys, [...both[0], ...DATES], [...both[1], ...A]);
    expect((await read(keyed)).series).toEqual({ "AT.X": A, "AT.Y": B, "HU.X": A });
  });

  test("a sheet of returns goes before one of sizes, and after one of prices", async () => {
    const sheet = (...columns: Column[]) => [["Date", "A", "B"], ...rowsOf(DATES, ...columns)];
    const roles = async (name: string) =>
      (await read(workbook({ Returns: sheet(...PERCENTS), [name]: sheet(A, B) }))).tables.map(({ role }) => role);
    expect(await roles("Book to market")).toEqual(["prices", "ignore"]);
    expect(await roles("Prices")).toEqual(["ignore", "prices"]);
  });
});

describe("names", () => {
  const own = (prices: number[], heading = "Date,Close") => csv(heading, DATES, prices);
  const book = (name: string, prices: number[]) => workbook({ [name]: [["Date", "Close"], ...rowsOf(DATES, prices)] });
  const zip = (files: Record<string, string>) =>
    zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));

  test.each([
    { "A.xlsx": book("Kursverlauf", A), "B.xlsx": book("Kursverlauf", B) },
    { "A.csv": own(A, "Date,Value"), "B.csv": own(B, "Date,Value") },
    { "all.zip": zip({ "A/daily/kursy.csv": own(A), "B/daily/kursy.csv": own(B) }) },
    { "A.zip": zip({ "prices.csv": own(A) }), "B.zip": zip({ "prices.csv": own(B) }) },
  ] as Record<string, string | Uint8Array>[])("files that would share one are kept apart: %#", async (files) =>
    expect((await readAll(files)).series).toEqual({ A, B }),
  );

  test("one bank's years stay one bank", async () => {
    const [heading, ...rows] = own(A).split("\n");
    const [early, late] = [rows.slice(0, 20), rows.slice(20)].map((part) => [heading, ...part].join("\n"));
    expect(await readAll({ "all.zip": zip({ "2022/A.csv": early, "2023/A.csv": late }) })).toMatchObject({
      series: { A },
      told: expect.stringContaining("Joined by date"),
    });
  });

  test("odd spaces split no bank", async () => {
    const names = DATES.map((_, row) => ["A b", "A\u00a0b", "A  b", "A b\u200b"][row % 4]);
    expect((await read(csv("name,date,close", names, DATES, A))).series).toEqual({ "A b": A });
  });
});

describe("two values on a date are refused for their cause", () => {
  const twice = [
    [...DATES, ...DATES],
    [...A, ...B],
  ];
  test.each([
    [csv("Date,A,A", DATES, A, B), /columns, 2 and 3, are both headed "A"/],
    [csv("Date,A", DATES.with(5, DATES[4]), A), /on line 6 and line 7\. Delete one/],
    [csv("Date,Close", ...twice), /no column tells those rows apart/],
    [
      csv("Ticker,Currency,Date,Close", [...all("A,EUR"), ...all("A,USD")], ...twice),
      /differ in Currency: "EUR" and "USD"/,
    ],
  ])("%#", async (text, message) => expect((await read(text)).refusal).toMatch(message));

  test("in two files, where the newer can be taken", async () => {
    const files = {
      "new.csv": csv("Date,A", DATES.slice(20), times(A, 0.5).slice(20)),
      "old.csv": csv("Date,A", DATES.slice(0, 30), A),
    };
    expect(await readAll(files)).toMatchObject({
      refusal: expect.stringContaining("both new.csv and old.csv"),
      mayTakeNewer: true,
    });
    expect((await readAll(files, { takeNewer: true })).series).toEqual({ A: times(A, 0.5) });
  });
});

test("a recipe of the first edition gives the numbers that it gave", async () => {
  const asReleased = (text: string, recipe = {}) => read(text, {}, { edition: 1, ...recipe });
  expect((await asReleased(csv("Date,A,A Volume,X", DATES, A, VOLUME, VOLUME))).names).toEqual(["A", "A Volume", "X"]);
  const returns = PERCENTS[0].with(0, -99.99);
  expect((await asReleased(csv("Date,A", DATES, returns), { values: "returns" })).series).toEqual({ A: returns });
  const stamps = DAYS.map((day) => `${isoFromDay(day - 1)}T23:00:00Z`);
  expect((await asReleased(csv("Date,A", stamps, A))).dates?.[0]).toBe("2023-03-12");
});
