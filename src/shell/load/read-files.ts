import { InputError } from "../../engine/errors";
import { requireSize } from "../../engine/data/limits";
import { downloadAll } from "../../study/fetch/download";
import type { HeldFile } from "../../study/from-files";

/** Refuses by size before anything is read. */
export async function holdFiles(files: File[]): Promise<HeldFile[]> {
  try {
    requireSize(files.reduce((total, { size }) => total + size, 0));
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${files.length === 1 ? files[0].name : "These files"}: ${error.message}`)
      : error;
  }
  return Promise.all(
    files.map(async (file) => {
      const buffer = await file.arrayBuffer().catch(() => {
        throw new InputError(
          `${file.name} could not be opened. If it is a folder, drop the files in it, or a .zip of it.`,
        );
      });
      return { name: file.name, bytes: new Uint8Array(buffer) };
    }),
  );
}

export interface Fetched {
  files: HeldFile[];
  failures: { name: string; url: string; failure: string }[];
}

export async function fetchFiles(
  wanted: { name: string; url: string }[],
  signal: AbortSignal,
  tell: (doing: string, share: number) => void,
): Promise<Fetched> {
  const results = await downloadAll(
    wanted.map(({ url }) => url),
    signal,
    (done, waiting) => tell(waiting ?? `Fetched ${done} of ${wanted.length}…`, done / wanted.length),
  );
  return {
    files: results.flatMap((result, at) =>
      "bytes" in result ? [{ name: wanted[at].name, url: wanted[at].url, bytes: result.bytes }] : [],
    ),
    failures: results.flatMap((result, at) => ("failure" in result ? [{ ...wanted[at], ...result }] : [])),
  };
}

/** One line for each different failure, with the files that met it. */
export function failuresInWords(failures: Fetched["failures"]): string {
  const kinds = [...new Set(failures.map(({ failure }) => failure))];
  return kinds
    .map((kind) => `${failures.flatMap(({ name, failure }) => (failure === kind ? [name] : [])).join(", ")}: ${kind}`)
    .join("\n");
}
