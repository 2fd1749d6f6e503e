import { inDataWorker } from "../../../workers/data-client";
import { dateInWords } from "../../charts/format";
import { ANALYSES } from "../../engine/analyses/registry";
import { fieldInfo } from "../../engine/settings/fields";
import { flagName } from "../../engine/settings/parse";
import type { ReportSection } from "../../exports/report";
import { bibtexOf } from "../../exports/references";
import { sheetNames } from "../../exports/sheet-names";
import { sheetOf } from "../../exports/sheets";
import type { SheetContent } from "../../exports/workbook";
import { settingsInStudy } from "../../study/settings";
import { filesOf, type Study } from "../../study/study";
import { download, fileStem } from "../download";
import { sourceInWords } from "../view/export/paper-words";

function titleOf({ choices, source }: Study): string {
  return choices.title || `Spillscope study of ${source.label}`;
}

function inWords(value: unknown): string | number {
  if (Array.isArray(value)) return value.map(inWords).join(", ");
  if (typeof value === "object" && value) return Object.values(value).join(":");
  return typeof value === "number" ? value : String(value);
}

function settingsSheet(study: Study): SheetContent {
  const { source, choices, data } = study;
  const ofAnalyses = ANALYSES.flatMap((analysis) =>
    Object.entries(settingsInStudy(analysis, choices))
      .filter(([key]) => key !== "methodSettings")
      .map(([key, value]) => {
        const { label, default: initial, absent } = fieldInfo(analysis.fields[key]);
        return [analysis.name, label, flagName(key), inWords(value ?? initial ?? absent ?? "")];
      }),
  );
  return {
    name: "Settings",
    heading: [titleOf(study), sourceInWords(source), choices.notes].filter(Boolean),
    columns: ["Part of the study", "Setting, in words", "Its flag or key", "Value"],
    rows: [
      ["data", "Values", "values", data.values],
      ...filesOf(source).map(({ name, sha256 }) => ["data", name, "sha256", sha256]),
      ...choices.periods.map(({ name, from, to }) => [
        "periods",
        name,
        name === choices.period ? "in view" : "",
        `${from}:${to}`,
      ]),
      ...(choices.events ?? []).map(({ name, date }) => ["events", name, "", date]),
      ...Object.entries(choices.options).map(([key, value]) => ["figures", "", key, inWords(value)]),
      ...ofAnalyses,
    ],
  };
}

export async function downloadWorkbook(study: Study, sections: ReportSection[], signal: AbortSignal): Promise<void> {
  const exhibits = sections.flatMap(({ title: view, exhibits }) => exhibits.map((exhibit) => ({ view, ...exhibit })));
  const front = ["Contents", "Settings", "Banks"];
  const names = sheetNames([...front, ...exhibits.map(({ title }) => title)]).slice(front.length);
  const contents = sections.flatMap(({ title: view, finding, absences }) => [
    [view, "", finding],
    ...exhibits.flatMap((exhibit, at) => (exhibit.view === view ? [[view, names[at], exhibit.title]] : [])),
    ...absences.map((absence) => [view, "", absence]),
  ]);
  const sheets: SheetContent[] = [
    {
      name: "Contents",
      heading: [titleOf(study)],
      columns: ["View", "Sheet that holds the table", "Finding, figure or table"],
      rows: contents,
    },
    settingsSheet(study),
    { name: "Banks", heading: [], ...study.banks },
    ...exhibits.map((exhibit, at) => sheetOf(exhibit, names[at])),
  ];
  download(`${fileStem(titleOf(study))}.xlsx`, await inDataWorker("writeWorkbook", [sheets], signal));
}

export async function downloadReport(study: Study, sections: ReportSection[]): Promise<void> {
  const { reportHtml } = await import("../../exports/report");
  const { source, choices } = study;
  const now = new Date();
  const today = new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
  const periods = choices.periods.map(({ name, from, to }) => `${name}, ${dateInWords(from)} to ${dateInWords(to)}`);
  const about = [
    `${sourceInWords(source)} Computed with Spillscope on ${dateInWords(today)}.`,
    ...(periods.length > 0 ? [`Periods: ${periods.join("; ")}.`] : []),
  ];
  download(
    `${fileStem(titleOf(study))}.html`,
    reportHtml({
      title: titleOf(study),
      authors: choices.front?.authors,
      notes: [choices.front?.abstract ?? "", choices.notes].filter(Boolean),
      about,
      sections,
    }),
    "text/html",
  );
}

export function downloadReferences(study: Study, sections: ReportSection[]): void {
  download(`${fileStem(titleOf(study))}.bib`, bibtexOf(sections.flatMap(({ method }) => method?.sources ?? [])));
}
