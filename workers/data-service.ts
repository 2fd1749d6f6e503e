import type { Dataset, MarketData } from "../src/engine/data/dataset";
import type { Addition } from "../src/engine/import/assemble";
import type { SourceFile } from "../src/engine/import/files/tables";
import type { ImportReport, Recipe } from "../src/engine/import/import-files";
import { simulatedSystem } from "../src/engine/simulated/system";
import type { SheetContent } from "../src/exports/workbook";

export interface Completed {
  dataset: Dataset;
  checksum: string;
  notes: string[];
}

/** Work on data that is not an analysis. Methods that a first visit does not need load their own code. */
export const dataService = {
  simulate: simulatedSystem,

  async loadReaders(): Promise<void> {
    await import("../src/engine/import/import-files");
  },

  async readFiles(files: SourceFile[], recipe: Recipe, needsPrices: boolean): Promise<ImportReport> {
    return (await import("../src/engine/import/import-files")).importFiles(files, recipe, needsPrices);
  },

  async checksumsOf(files: SourceFile[]): Promise<string[]> {
    const { checksumOfBytes } = await import("../src/engine/data/checksum");
    return files.map(({ bytes }) => checksumOfBytes(bytes));
  },

  /** Makes a data set of the addition, on top of `base` if there is one. */
  async complete(addition: Addition, base?: Dataset): Promise<Completed> {
    const notes: string[] = [];
    const dataset = (await import("../src/engine/import/assemble")).completeDataset(addition, base, notes);
    return { dataset, notes, checksum: (await import("../src/engine/data/checksum")).checksumOfData(dataset) };
  },

  /** A study file's data, and the rest of it unchecked. */
  async readStudyFile(
    bytes: Uint8Array,
  ): Promise<{ data: MarketData; checksum: string; version: number; outline: unknown }> {
    return (await import("../src/engine/data/study-file")).readStudyFile(bytes);
  },

  async writeWorkbook(sheets: SheetContent[]): Promise<Blob> {
    const { workbookOf } = await import("../src/exports/workbook");
    return new Blob([workbookOf(sheets)], {
      type: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    });
  },

  async writeStudyFile(data: MarketData, outline: object): Promise<string> {
    return (await import("../src/engine/data/study-file")).writeStudyFile(data, outline);
  },
};

export type DataService = typeof dataService;
