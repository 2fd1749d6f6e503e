import { InputError } from "../errors";
import { host } from "../host";
import { MOST_BYTES } from "./limits";
import { checksumOfData } from "./checksum";
import { DATA_PANELS, type MarketData } from "./dataset";
import { dayFromIso, isoDates } from "./dates";
import type { Panel } from "./panel";
import { damaged, FORMAT_VERSION, requireSoundData, requireVersion } from "./stored";

const FORMAT = "spillscope-study";

type Json = Record<string, unknown>;

/** The outline is the study's business; this reads and writes the envelope and the numbers. */
export function writeStudyFile(data: MarketData, outline: object): string {
  const panels = DATA_PANELS.flatMap((part) => {
    const panel = data[part];
    return panel
      ? [
          [
            part,
            { dates: isoDates(panel.dates), names: panel.names, columns: panel.columns.map((column) => [...column]) },
          ],
        ]
      : [];
  });
  const text = JSON.stringify({
    format: FORMAT,
    version: FORMAT_VERSION,
    ...outline,
    data: { values: data.values, ...Object.fromEntries(panels) },
  });
  if (text.length > MOST_BYTES)
    throw new InputError("The study file would be above the limit of 100 MB. Load fewer banks or dates.");
  return text;
}

function listOf<Item>(value: unknown, read: (item: unknown) => Item): Item[] {
  if (!Array.isArray(value)) throw damaged("study file", "a list in its data is missing");
  return value.map(read);
}

function panelFrom(stored: unknown): Panel {
  const { dates, names, columns } = (stored ?? {}) as Json;
  const readDay = (text: unknown): number => {
    const day = dayFromIso(String(text));
    if (Number.isNaN(day)) throw damaged("study file", "one of its dates is not a date");
    return day;
  };
  const readValue = (value: unknown): number => {
    if (value !== null && !Number.isFinite(value)) throw damaged("study file", "one of its values is not a number");
    return (value as number | null) ?? NaN;
  };
  return {
    dates: Int32Array.from(listOf(dates, readDay)),
    names: names as string[],
    columns: listOf(columns, (column) => Float64Array.from(listOf(column, readValue))),
  };
}

export function readStudyFile(bytes: Uint8Array): {
  data: MarketData;
  checksum: string;
  version: number;
  outline: unknown;
} {
  if (bytes.length > MOST_BYTES)
    throw new InputError(
      "This study file is above the limit of 100 MB. Ask its author for one with fewer banks or dates.",
    );
  let file: Json;
  try {
    file = (JSON.parse(new host.TextDecoder().decode(bytes)) ?? {}) as Json;
  } catch {
    throw damaged("study file", "it is cut short or is not JSON");
  }
  if (file.format !== FORMAT)
    throw new InputError("This is JSON, but not a Spillscope study file. Load prices as CSV or .xlsx.");
  const version = requireVersion(file.version, "study file");
  const stored = (file.data ?? {}) as Json;
  const panels = DATA_PANELS.flatMap((part) => (stored[part] === undefined ? [] : [[part, panelFrom(stored[part])]]));
  const data = requireSoundData({ values: stored.values, ...Object.fromEntries(panels) }, "study file");
  return {
    data,
    checksum: checksumOfData(data),
    version,
    outline: { source: file.source, banks: file.banks, choices: file.choices },
  };
}
