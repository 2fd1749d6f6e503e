import { inDataWorker } from "../../workers/data-client";
import type { Dataset } from "../engine/data/dataset";
import { InputError } from "../engine/errors";
import { listInWords } from "../engine/words";
import { requireAddition } from "./from-files";
import { filesOf, type Source, type Study } from "./study";

/** Makes a source's data again from its files, given in the order of `filesOf`. Warns if they are not the same files. */
export async function replaySource(
  source: Source,
  contents: Uint8Array[],
  signal?: AbortSignal,
): Promise<Pick<Study, "source" | "data" | "banks"> & { warning?: string }> {
  const records = filesOf(source);
  const files = records.map(({ name }, at) => ({ name, bytes: contents[at] }));
  const hashes = await inDataWorker("checksumsOf", [files], signal);
  let dataset: Dataset | undefined;
  let checksum = "";
  for (const step of source.steps) {
    if (step.kind === "simulated") {
      dataset = await inDataWorker("simulate", [], signal);
      continue;
    }
    const own = step.files.map((record) => files[records.indexOf(record)]);
    const report = await inDataWorker(
      "readFiles",
      [own, { ...step.recipe, edition: step.recipe.edition ?? 1 }, !dataset],
      signal,
    );
    ({ dataset, checksum } = await inDataWorker("complete", [requireAddition(report), dataset], signal));
  }
  if (!dataset)
    throw new InputError("The link does not say where its data came from. Ask its author for a study file.");
  const changed = records.filter(({ sha256 }, at) => sha256 !== hashes[at]).map(({ name }) => name);
  const steps = source.steps.map((step) =>
    step.kind === "files"
      ? { ...step, files: step.files.map((record) => ({ ...record, sha256: hashes[records.indexOf(record)] })) }
      : step,
  );
  const differs = source.checksum !== "" && source.checksum !== checksum;
  const cause =
    changed.length > 0
      ? `${listInWords(changed)} ${changed.length > 1 ? "have changed since they were" : "has changed since it was"} recorded`
      : "The data are not those that were recorded";
  const warning =
    differs || (changed.length > 0 && source.checksum === "")
      ? `${cause}, so the numbers may differ from the author's.`
      : undefined;
  const { banks, ...data } = dataset;
  return { source: { ...source, checksum, steps }, data, banks, warning };
}
