import katex from "katex";
import { numericColumns, rowTexts, type Table } from "../charts/table";
import { escaped } from "./markup";

export interface ReportExhibit {
  title: string;
  caption: string;
  notes: string[];
  warnings: string[];
  /** The figure as SVG; absent for a table. */
  svg?: string;
  table: Table;
}

export interface ReportSection {
  title: string;
  question: string;
  finding: string;
  exhibits: ReportExhibit[];
  /** Why some figure is not here. */
  absences: string[];
  method?: { steps: (string | { formula: string })[]; departures: string[]; sources: string[] };
}

export interface Report {
  title: string;
  notes: string;
  /** Lines on the data and the date. */
  about: string[];
  sections: ReportSection[];
}

const MOST_ROWS = 400;
/** What fits across a page beside the first column. */
const MOST_COLUMNS = 10;

const STYLE = `
@page { size: A4; margin: 18mm 16mm; }
body { max-width: 900px; margin: 32px auto; padding: 0 16px; color: #1b2430; background: #fff; font: 14px/1.5 Inter, "Helvetica Neue", Arial, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 28px; margin: 0 0 8px; color: #17457a; }
h2 { font-size: 19px; margin: 36px 0 4px; }
h3 { font-size: 14px; margin: 14px 0 0; }
h2, h3, figcaption, .finding { break-after: avoid; }
p { margin: 6px 0; }
figure { margin: 20px 0; border-top: 1px solid #1b2430; }
figure.drawn, .finding { break-inside: avoid; }
figure > svg { display: block; max-width: 100%; height: auto; }
.finding { font-size: 16px; }
.lines { white-space: pre-line; }
.quiet { color: #586372; font-size: 12px; margin: 2px 0 6px; }
.warning { padding: 2px 10px; border-left: 3px solid #8a5a00; font-size: 12px; }
table { width: 100%; margin: 6px 0; border-collapse: collapse; font-size: 11px; overflow-wrap: normal; }
th, td { padding: 2px 6px; border-bottom: 1px solid #d9dde3; text-align: left; vertical-align: bottom; }
tr { break-inside: avoid; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td.number { white-space: nowrap; }
@media print { body { margin: 0; padding: 0; font-size: 11px; } .finding { font-size: 13px; } .quiet, .warning, table { font-size: 9px; } figure > svg { max-height: 200mm; } }`;

const paragraphs = (texts: string[], kind = ""): string =>
  texts.map((text) => `<p${kind && ` class="${kind}"`}>${escaped(text)}</p>`).join("");

function tableHtml(table: Table): string {
  const { columns, rows } = table;
  const numeric = numericColumns(table);
  const cell = (tag: string, column: number, text: string): string =>
    `<${tag}${numeric[column] ? ' class="number"' : ""}>${escaped(text)}</${tag}>`;
  const texts = rows.slice(0, MOST_ROWS).map((_, row) => rowTexts(table, row));
  const partCount = Math.max(1, Math.ceil((columns.length - 1) / MOST_COLUMNS));
  const perPart = Math.ceil((columns.length - 1) / partCount);
  const parts = Array.from({ length: partCount }, (_, part) => {
    const shown = columns.flatMap((_, column) =>
      column === 0 || Math.floor((column - 1) / perPart) === part ? [column] : [],
    );
    const body = texts.map((row) => `<tr>${shown.map((column) => cell("td", column, row[column])).join("")}</tr>`);
    return `<table><thead><tr>${shown.map((column) => cell("th", column, columns[column].label)).join("")}</tr></thead><tbody>${body.join("")}</tbody></table>`;
  });
  return (
    parts.join("") +
    paragraphs(
      rows.length > MOST_ROWS ? [`The first ${MOST_ROWS} of ${rows.length} rows. The workbook has them all.`] : [],
      "quiet",
    )
  );
}

function exhibitHtml({ title, caption, notes, warnings, svg, table }: ReportExhibit): string {
  const head = `<figcaption><h3>${escaped(title)}</h3>${paragraphs([caption], "quiet")}</figcaption>`;
  return `<figure${svg ? ' class="drawn"' : ""}>${head}${paragraphs(warnings, "warning")}${svg ?? tableHtml(table)}${paragraphs([notes.join(" ")], "quiet")}</figure>`;
}

/** Views share paragraphs of method, and each is printed once. */
function methodsHtml(sections: ReportSection[]): string {
  const told = new Set<string>();
  const isNew = (text: string): boolean => !told.has(text) && Boolean(told.add(text));
  return sections
    .map(({ title, method = { steps: [], departures: [] } }) => {
      const steps = method.steps
        .filter((step) => isNew(JSON.stringify(step)))
        .map((step) =>
          typeof step === "string"
            ? paragraphs([step])
            : katex.renderToString(step.formula, { displayMode: true, output: "mathml", throwOnError: false }),
        );
      const departures = method.departures.filter(isNew);
      const body =
        steps.join("") +
        paragraphs(departures.length > 0 ? [`Departures from the source: ${departures.join(" ")}`] : []);
      return body && `<h3>${escaped(title)}</h3>${body}`;
    })
    .join("");
}

/** One HTML file with no script and nothing to fetch. */
export function reportHtml({ title, notes, about, sections }: Report): string {
  const findings = sections.map(
    (section) => `<li><strong>${escaped(section.title)}.</strong> ${escaped(section.finding)}</li>`,
  );
  const sources = [...new Set(sections.flatMap(({ method }) => method?.sources ?? []))].sort();
  return [
    '<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">`,
    `<title>${escaped(title)}</title><style>${STYLE}</style></head><body>`,
    `<h1>${escaped(title)}</h1>${paragraphs(about, "quiet")}${paragraphs(notes ? [notes] : [], "lines")}`,
    sections.length > 1 ? `<h2>Findings</h2><ul>${findings.join("")}</ul>` : "",
    ...sections.map(
      ({ question, finding, exhibits, absences }) =>
        `<section><h2>${escaped(question)}</h2>${paragraphs([finding], "finding")}${paragraphs(absences, "warning")}${exhibits.map(exhibitHtml).join("\n")}</section>`,
    ),
    `<h2>Methods</h2>${methodsHtml(sections)}<h2>References</h2>${paragraphs(sources)}`,
    "</body></html>",
    "",
  ].join("\n");
}
