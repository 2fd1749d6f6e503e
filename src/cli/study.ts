import { readStudyFile } from "../engine/data/study-file";
import { InputError } from "../engine/errors";
import type { SourceFile } from "../engine/import/files/tables";
import type { Study } from "../study/study";
import { studyFromFile } from "../study/study-file";

export function readStudy({ name, bytes }: SourceFile): Study {
  try {
    return studyFromFile(readStudyFile(bytes));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}
