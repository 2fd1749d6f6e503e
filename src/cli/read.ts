import { isoDates } from "../engine/data/dates";
import { InputError } from "../engine/errors";
import { checkNotes, loadDataset } from "../engine/import/load-dataset";
import { readingFields } from "../engine/import/reading-fields";
import { withoutImpossibleValues } from "../engine/sample/calendar";
import { parseSettings } from "../engine/settings/parse";
import { csvOf } from "../exports/csv";
import { readArguments } from "./flags";
import { readSourceFile } from "./inputs";

export async function readCommand(words: string[]): Promise<void> {
  const { given, positionals } = readArguments(words, readingFields, "read");
  if (positionals.length === 0) throw new InputError("Name one or more files: spillscope read FILE...");
  const { dataset, notes } = await loadDataset(positionals.map(readSourceFile), parseSettings(readingFields, given));
  const { dates, names, columns } = withoutImpossibleValues(
    dataset.panel,
    dataset.values === "prices" ? "prices" : "series",
  );
  for (const note of [...notes, ...checkNotes(dataset)]) console.error(note);
  process.stdout.write(
    csvOf([["Date", ...names], ...isoDates(dates).map((date, row) => [date, ...columns.map((column) => column[row])])]),
  );
}
