import fc from "fast-check";
import { strToU8 } from "fflate";
import { describe, expect, test } from "vitest";
import writeWorkbook from "write-excel-file/universal";
import { datasetOf } from "../../../test/datasets";
import { plainPanel, read } from "../../../test/importing";
import { isoFromDay } from "../data/dates";
import { completeDataset } from "./assemble";
import { readWrittenDate } from "./cells/dates";
import { readNumber } from "./cells/numbers";
import { importFiles } from "./import-files";

const lines = (...rows: string[]) => rows.join("\n");
const NO_OPTIONS = { tables: {}, edits: [] };

describe("dates", () => {
  test.each([
    ["Thursday, January 2, 2020", "2020-01-02"],
    ["Thu, 02 Jan 2020 23:00:00 GMT", "2020-01-02"],
    ["02JAN2020", "2020-01-02"],
    ["2 de enero de 2020", "2020-01-02"],
    ["1er août 2020", "2020-08-01"],
    ["3 paź 2019", "2019-10-03"],
    ["2020. 01. 02.", "2020-01-02"],
    ["2020년 1월 2일", "2020-01-02"],
    ["Q4 2001", "2001-12-31"],
    ["2020-02", "2020-02-29"],
    ["31.12.99", "1999-12-31"],
  ])("%s", (text, iso) => expect(isoFromDay(readWrittenDate(text, "dmy"))).toBe(iso));

  test.each(["2021-02-29", "31/04/2020", "Banco 2020", "12.50", "1.234.567"])("%s is none", (text) =>
    expect(readWrittenDate(text, "dmy")).toBeNaN(),
  );

  test("day against month is asked, and the answer is used", async () => {
    const text = lines("Date,A,B", "01/02/2024,1,2", "02/02/2024,3,4", "05/02/2024,5,6");
    const asked = await read(text);
    expect(asked.refusal).toContain("--date-order");
    expect(asked.tables[0].refusal?.question?.answers.map(([order]) => order)).toEqual(["dmy", "mdy"]);
    expect((await read(text, { dateOrder: "mdy" })).dates).toEqual(["2024-01-02", "2024-02-02", "2024-05-02"]);
    expect((await read(text.replace("Date", "dd/mm/yyyy"))).dates).toEqual(["2024-02-01", "2024-02-02", "2024-02-05"]);
  });

  test("two orders in one file are refused", async () => {
    expect((await read(lines("Date,A", "13/01/2024,1", "01/14/2024,2"))).refusal).toMatch(/not all in one order/);
  });

  test.each([2, 3, 5])("an impossible date on line %i is refused, not passed over", async (line) => {
    const rows = ["Date,A,B", "2024-02-26,1,2", "2024-02-27,1,3", "2024-02-28,2,2", "2024-02-29,3,2"];
    expect((await read(lines(...rows.with(line - 1, "2024-02-30,4,4")))).refusal).toContain(
      `Line ${line} has "2024-02-30"`,
    );
  });
});

describe("numbers", () => {
  test("plain digits round exactly as the language's own parser does", () =>
    fc.assert(
      fc.property(fc.stringMatching(/^\d{0,9}\.\d{1,9}$/), (text) => {
        expect([readNumber(text, "point"), readNumber(text.replace(".", ","), "comma")]).toEqual([
          Number(text),
          Number(text),
        ]);
      }),
      { numRuns: 2000 },
    ));

  test.each([
    ["(1,234.50)", "point", -1234.5],
    ["1,23,456.7", "point", 123456.7],
    ["−1 234,5 zł", "comma", -1234.5],
    ["-1,93%", "comma", -0.0193],
    ["86,27M", "comma", 86_270_000],
    ["CHF 1’250.25", "point", 1250.25],
    ["1,00E+15", "comma", 1e15],
    ["12,34", "point", undefined],
    ["0x10", "point", undefined],
  ] as const)("%s", (text, mark, value) => expect(readNumber(text, mark)).toBe(value));

  test("the file decides what a column cannot", async () => {
    expect((await read(lines("Date;Price;Vol.", "2024-01-02;8.900;86,27M", "2024-01-03;9.075;54,93M"))).series).toEqual(
      { bank: [8900, 9075] },
    );
  });

  test("where nothing decides, it asks", async () => {
    const text = lines("Date;A;B", "2024-01-02;8.900;985", "2024-01-03;9.075;1.012");
    expect((await read(text)).refusal).toContain("--decimal");
    expect((await read(text, { decimal: "comma" })).series).toEqual({ A: [8900, 9075], B: [985, 1012] });
  });

  test("a cell with the other mark, or with a word, is refused by line", async () => {
    expect((await read(lines("Date;A", "2024-01-02;1,5", "2024-01-03;1,6", "2024-01-04;1.7"))).refusal).toContain(
      'Line 4 (A) has "1.7"',
    );
    const text = lines("Date,A,B", "2024-01-02,about 5,1", "2024-01-03,6,2");
    expect((await read(text)).refusal).toContain('Line 2 (A) has "about 5"');
    expect((await read(text, { skipUnreadable: true })).series).toEqual({ A: [null, 6], B: [1, 2] });
  });

  test("unquoted decimal commas between commas are refused", async () => {
    expect((await read(lines("Date,A,B", "2024-01-02,1,5,2,5", "2024-01-03,1,6,2,4"))).refusal).toContain(
      "5 cells where 3",
    );
  });
});

describe("layouts", () => {
  test("year, month and day in columns of their own", async () => {
    expect(await read(lines("Day,Month,Year,A", "2,1,2024,1.5", "3,1,2024,1.6"))).toMatchObject({
      dates: ["2024-01-02", "2024-01-03"],
      series: { A: [1.5, 1.6] },
    });
    expect((await read(lines("Year,Month,A", "2024,1,1.5", "2024,2,1.6"))).dates).toEqual(["2024-01-31", "2024-02-29"]);
  });

  test("a long table with a row of units, and an accent written two ways", async () => {
    const { series } = await read(
      lines(
        "Ticker,Date,Close,Volume",
        ",,EUR,-",
        "Bé,2024-01-15,1.5,100",
        "Be\u0301,2024-01-16,1.6,200",
        "C,2024-01-15,7.5,300",
      ),
    );
    expect(series).toEqual({ Bé: [1.5, 1.6], C: [7.5, null] });
  });

  test("R's row names, with no heading above them", async () => {
    expect((await read(lines('"A" "B"', '"2024-01-02" 1.5 2', '"2024-01-03" 1.6 3'))).series).toEqual({
      A: [1.5, 1.6],
      B: [2, 3],
    });
  });

  test("columns aligned with spaces, and a sep= line", async () => {
    expect(
      (await read(lines("Date          A      B", "2 Jan 2024    1.5    22", "3 Jan 2024   11.6     3"))).series,
    ).toEqual({ A: [1.5, 11.6], B: [22, 3] });
    expect((await read(lines("sep=;", "Date;A;B", "2024-01-02;1,5;2"))).series).toEqual({ A: [1.5], B: [2] });
  });

  test("Bloomberg's blocks, each name above its own dates", async () => {
    const { series, dates } = await read(
      lines(
        "Start Date,2024-01-01,,,",
        "JPM US Equity,,,C US Equity,",
        "Date,PX_LAST,,Date,PX_LAST",
        "2024-01-02,1,,2024-01-03,5",
        "2024-01-03,2,,2024-01-04,6",
      ),
    );
    expect(dates).toEqual(["2024-01-02", "2024-01-03", "2024-01-04"]);
    expect(series).toEqual({ "JPM US Equity": [1, 2, null], "C US Equity": [null, 5, 6] });
  });

  test("fields above the names, as merged cells", async () => {
    const { series } = await read(
      lines(",Close,,Volume,", ",A,B,A,B", "2024-01-02,1,2,100,200", "2024-01-03,3,4,100,200"),
    );
    expect(series).toEqual({ A: [1, 3], B: [2, 4] });
  });

  test("a long table with a column of fields, and one with numbers for tickers", async () => {
    expect(
      (
        await read(
          lines(
            "date,bank,variable,value",
            "2024-01-02,A,volume,9",
            "2024-01-02,A,close,1",
            "2024-01-02,B,close,2",
            "2024-01-02,B,volume,8",
          ),
        )
      ).series,
    ).toEqual({ A: [1], B: [2] });
    expect(
      (
        await read(
          lines("code,date,close", "8306,2024-01-02,1", "8316,2024-01-02,2", "8306,2024-01-03,3", "8316,2024-01-03,4"),
        )
      ).series,
    ).toEqual({ 8306: [1, 3], 8316: [2, 4] });
  });

  test("banks called LOW, OPEN and NA are banks", async () => {
    expect(Object.keys((await read(lines("Date,LOW,OPEN,NA,JPM", "2024-01-02,1,2,3,4"))).series ?? {})).toEqual([
      "LOW",
      "OPEN",
      "NA",
      "JPM",
    ]);
  });

  test("identical duplicates merge with a note, and different ones are refused by date", async () => {
    const text = lines("Date,A,B", "2024-01-02,1,2", "2024-01-03,3,4", "2024-01-03,3,4");
    expect(await read(text)).toMatchObject({
      series: { A: [1, 3] },
      told: expect.stringContaining("Merged identical"),
    });
    expect((await read(`${text}.5`)).refusal).toContain("B has two different values on 2024-01-03");
  });

  test.each([
    ["Komerční banka", "4b6f6d6572e86eed2062616e6b61"],
    ["ING Bank Śląski", "494e472042616e6b208c6cb9736b69"],
    ["Société Générale", "536f6369e974e92047e96ee972616c65"],
    ["Ålandsbanken", "c56c616e647362616e6b656e"],
    ["SpareBank 1 Østlandet", "537061726542616e6b203120d873746c616e646574"],
  ])("%s in its Windows code page", async (name, hex) => {
    const bytes = Buffer.concat([Buffer.from("Date;"), Buffer.from(hex, "hex"), Buffer.from(";B\n2024-01-02;1;2\n")]);
    expect(Object.keys((await read(bytes)).series ?? {})[0]).toBe(name);
  });
});

describe("fields", () => {
  test.each([
    [
      lines(",A,,B,", "Timestamp,Trade Close,Trade Volume,Trade Close,Trade Volume", "2024-01-15,1.5,900,7.5,800"),
      { A: [1.5], B: [7.5] },
    ],
    [
      lines(
        "Data;Volum;Pret desch.;Pret min.;Pret max.;Pret mediu;Pret inchid.",
        "17.01.2024;900;24,0;23,9;24,2;24,05;24,1",
      ),
      { bank: [24.1] },
    ],
  ])("with fillers and abbreviations: %s", async (text, series) => expect((await read(text)).series).toEqual(series));

  describe("under headings that say nothing", () => {
    const closes = Array.from({ length: 31 }, (_, row) => 50 + Math.round(8 * Math.sin(row * row)) / 4);
    const bars = closes.slice(1).map((close, row) => {
      const open = closes[row] + 0.125;
      return [
        isoFromDay(19_700 + row),
        close,
        open,
        Math.max(open, close) + 0.5,
        Math.min(open, close) - 0.5,
        1000 + row,
      ];
    });

    test("one bank's bars are told by their values", async () => {
      const { series, told, dataset } = await read(
        lines("Date,Sulgemine,Avamine,Kõrgeim,Madalaim,Kogus", ...bars.map(String)),
      );
      expect(series).toEqual({ bank: closes.slice(1) });
      expect(told).toContain("Sulgemine");
      expect(dataset?.high?.columns[0][0]).toBe(bars[0][3]);
      expect((await read(lines(...bars.map((bar) => `X,${bar}`), ...bars.map((bar) => `Y,${bar}`)))).series?.Y).toEqual(
        closes.slice(1),
      );
    });

    test("banks at similar prices stay banks", async () => {
      const rows = bars.map(([date], row) => [
        date,
        50 + Math.sin(row / 9),
        50 + Math.cos(row / 3),
        53 + Math.sin(row),
        47 + Math.cos(row),
      ]);
      expect(Object.keys((await read(lines("Date,A,B,C,D", ...rows.map(String)))).series ?? {})).toEqual([
        "A",
        "B",
        "C",
        "D",
      ]);
    });
  });

  test("the adjusted close is preferred, ranges are kept, and the choice can be changed", async () => {
    const text = lines(
      "Datum;Eröffnung;Hoch;Tief;Schlusskurs;Bereinigter Schlusskurs",
      "02.01.2024;9;12;8;10;5",
      "15.01.2024;9;13;8;11;5,5",
    );
    const { series, dataset } = await read(text);
    expect(series).toEqual({ bank: [5, 5.5] });
    expect([dataset?.high, dataset?.close].map((panel) => panel && [...panel.columns[0]])).toEqual([
      [12, 13],
      [10, 11],
    ]);
    expect((await read(text, { field: "close" })).series).toEqual({ bank: [10, 11] });
    expect((await read(text, { field: "Volume" })).refusal).toContain("Choose among");
  });

  test("CRSP gives returns by default, and prices without their sign", async () => {
    const text = lines(
      "PERMNO,date,TICKER,PRC,RET",
      "1,20240102,OLD,-10,C",
      "1,20240103,NEW,11,0.1",
      "1,20240104,NEW,11,-66",
      "2,20240103,B,5,-0.02",
    );
    expect(await read(text)).toMatchObject({ series: { NEW: [0.1], B: [-0.02] }, dataset: { values: "returns" } });
    expect((await read(text, { field: "PRC" })).series).toEqual({ NEW: [10, 11, 11], B: [null, 5, null] });
  });

  test("Compustat's price is divided by its factor", async () => {
    expect(
      (await read(lines("gvkey,iid,datadate,tic,ajexdi,prccd", "001,01,20240102,A,2,30", "001,01,20240103,A,1,16")))
        .series,
    ).toEqual({ A: [15, 16] });
  });

  test.each([
    ["prices", (row: number) => 50 + Math.sin(row)],
    ["returns", (row: number) => Math.sin(row * row) / 50],
    ["series", (row: number) => Math.sin(row * row) - 9],
    ["series", (row: number) => Math.exp(2 * Math.sin(row * row) - 9)],
  ])("tells %s", async (kind, value) => {
    const rows = Array.from({ length: 60 }, (_, row) => `${isoFromDay(19_000 + row)},${value(row)},${value(row + 99)}`);
    expect((await read(lines("Date,A,B", ...rows))).dataset?.values).toBe(kind);
  });
});

describe("workbooks and companions", () => {
  test("a group spelt two ways is pointed out", async () => {
    expect((await read(lines("ticker,region", "A,West", "B,WEST.", "C,East"))).told).toContain(
      '"West" and "WEST." count as two groups',
    );
  });

  test("sheets find their roles, and liabilities are assets less equity", async () => {
    const sheet = (name: string, a: number) => ({
      sheet: name,
      data: [
        ["Date", "A", "B"],
        [{ value: new Date("2024-01-02"), format: "dd.mm.yyyy" }, a, 2 * a],
      ],
    });
    const blob = await writeWorkbook([
      { sheet: "Read me", data: [["Notes"]] },
      sheet("Market cap", 7),
      sheet("Shares", 1),
      sheet("Assets", 10),
      sheet("Equity", 3),
    ]).toBlob();
    const { tables, dataset } = await importFiles(
      [{ name: "book.xlsx", bytes: new Uint8Array(await blob.arrayBuffer()) }],
      NO_OPTIONS,
      true,
    );
    expect(tables.map(({ role }) => role)).toEqual(["ignore", "caps", "prices", "assets", "equity"]);
    expect(dataset?.liabilities && plainPanel(dataset.liabilities)).toEqual({
      dates: ["2024-01-02"],
      series: { A: [7], B: [14] },
    });
  });

  test("a bank table is told from prices, and matched whatever its case", async () => {
    const files = [
      lines("Date,A,B", "2024-01-02,1,2"),
      lines("Ticker;Bank name;Region;Parent;Acquired;Role", "a;Alpha;East;b;17.10.2000;", "b;Beta;West;;;Bank"),
    ];
    const { dataset } = await importFiles(
      files.map((text, at) => ({ name: `${at}.csv`, bytes: strToU8(text) })),
      NO_OPTIONS,
      true,
    );
    expect(dataset?.banks).toEqual({
      columns: ["ticker", "name", "Region", "parent", "acquired", "role"],
      rows: [
        ["A", "Alpha", "East", "B", "2000-10-17", ""],
        ["B", "Beta", "West", "", "", "bank"],
      ],
    });
    expect((await read(lines("ticker,role", "A,index"))).refusal).toContain('Line 2 has the role "index"');
  });

  test("files add to a study, unless they hold another kind of value", async () => {
    const base = datasetOf({ A: [1, 2] }, { values: "prices" });
    const { addition = {} } = await read(lines("Date,B", "2020-01-02,5", "2020-01-03,6"));
    expect(plainPanel(completeDataset(addition, base, []).panel).series).toEqual({ A: [1, 2, null], B: [null, 5, 6] });
    expect(() => completeDataset({ ...addition, values: "returns" }, base, [])).toThrow(/one kind/);
  });
});

describe("what is refused outright", () => {
  test.each([
    ["", /empty/],
    ["\ufeff \n", /empty/],
    ["<!DOCTYPE html><html></html>", /web page/],
    ["%PDF-1.7", /PDF/],
    ['{"error": 1}', /JSON/],
    ["Date,A,B\n", /no rows/],
    ["a,b\nc,d\n", /No dates/],
    ['Date,A\n2024-01-02,"1\n2024-01-03,2\n2024-01-04,3', /never closed/],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1, 0, 0), /damaged workbook/],
  ])("%j", async (content, message) => expect((await read(content)).refusal).toMatch(message));
});
