import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { hasShared, NO_SHARED, sharedData } from "../../../test/shared";
import { bankField, mergeBankTables } from "../../engine/data/bank-table";
import { checksumOfData } from "../../engine/data/checksum";
import { isoFromDay } from "../../engine/data/dates";
import { importFiles } from "../../engine/import/import-files";
import { parseCatalogue } from "./catalogue";

const { dataSets } = parseCatalogue(JSON.parse(readFileSync("public/catalogue.json", "utf8")));
/** As the first release read them. Links find their data by these. */
const CHECKSUMS = [
  "d31b0dc6d900e9c2c60487ec4bf12086",
  "7b7a8c24ac20c250f5031e5ae3b02f51",
  "eb3cb24bb1ee21bfdf0f757e6f8276b0",
  "660b88e6c9183067e9c9d9a12798fdee",
];

test.for(CHECKSUMS.map((checksum, at) => ({ ...dataSets[at], checksum })))(
  "$title is a new study that keeps its data, with groups and events",
  async ({ files, recipe, banks, choices, checksum }, { skip }) => {
    skip(!hasShared, NO_SHARED);
    const copies = Object.entries<{ url: string }>(JSON.parse(readFileSync(sharedData("public/sources.json"), "utf8")));
    const bytesAt = (url: string) =>
      readFileSync(sharedData(`public/${copies.find(([, copy]) => copy.url === url)![0]}`));
    const { dataset, refusal } = await importFiles(
      files.map(({ name, url }) => ({ name, bytes: bytesAt(url) })),
      { edition: 1, ...recipe },
      true,
    );
    expect([refusal, dataset && checksumOfData(dataset), choices.defaults]).toEqual([undefined, checksum, undefined]);

    const [{ names, dates }, table] = [dataset!.panel, mergeBankTables(dataset!.banks, banks)];
    const isUngrouped = (name: string) => !bankField(table, name, String(choices.shared.groupBy));
    expect(names.filter((name) => isUngrouped(name) && bankField(table, name, "role") !== "market")).toEqual([]);
    const days = [isoFromDay(dates[0]), ...choices.events!.map(({ date }) => date), isoFromDay(dates.at(-1)!)];
    expect(days).toEqual(days.toSorted());
  },
);
