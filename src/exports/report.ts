import katex from "katex";
import type { Table } from "../charts/table";
import { widestText } from "../charts/text";
import { htmlTable } from "./html-table";
import { escaped } from "./markup";
import { panelsOf, printedTable } from "./printed-table";
import { bibtexOf, referencesOf } from "./references";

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
  authors?: string;
  /** The abstract and the like. */
  notes: string[];
  /** Lines on the data and the date. */
  about: string[];
  sections: ReportSection[];
}

const MOST_ROWS = 400;
/** In pixels, at the size of type that `widestText` assumes: an A4 page, and the most that text takes before it wraps. */
const [PAGE_WIDTH, WIDEST_COLUMN] = [780, 170];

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
table { width: 100%; margin: 6px 0; font-size: 11px; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
tr { break-inside: avoid; }
a { color: #17457a; text-decoration: none; }
nav ol { margin: 0; padding: 0; list-style: none; }
nav ol ol { margin: 0 0 6px 20px; font-size: 0.9em; }
.reference { padding-left: 2em; text-indent: -2em; }
pre { font-size: 10px; white-space: pre-wrap; }
@media print { details:not([open]) { display: none; } body { margin: 0; padding: 0; font-size: 11px; } .finding { font-size: 13px; } .quiet, .warning, table { font-size: 9px; } figure > svg { max-height: 200mm; } }`;

const paragraphs = (texts: string[], kind = ""): string =>
  texts.map((text) => `<p${kind && ` class="${kind}"`}>${escaped(text)}</p>`).join("");

function tableHtml(table: Table): string {
  const printed = printedTable({ ...table, rows: table.rows.slice(0, MOST_ROWS) });
  const widths = printed.heads.map(
    (head, column) =>
      10 + Math.min(WIDEST_COLUMN, widestText([...head.split(" "), ...printed.rows.map((row) => row[column])])),
  );
  const panels = panelsOf(
    printed,
    (columns) => columns.reduce((total, column) => total + widths[column], 0) <= PAGE_WIDTH,
  );
  const cut = `The first ${MOST_ROWS} of ${table.rows.length} rows. The workbook has them all.`;
  return (
    panels.map((columns) => htmlTable(printed, columns)).join("") +
    paragraphs([...printed.notes, ...(table.rows.length > MOST_ROWS ? [cut] : [])], "quiet")
  );
}

/** Gives the texts that it has not been given before. */
function onceEach(): (text: string) => boolean {
  const told = new Set<string>();
  return (text) => !told.has(text) && Boolean(told.add(text));
}

/** "Figure 3", "Table 1". Figures and tables are counted apart, through the whole report. */
function numbersOf(sections: ReportSection[]): Map<ReportExhibit, string> {
  const counts = { Figure: 0, Table: 0 };
  const exhibits = sections.flatMap((section) => section.exhibits);
  return new Map(
    exhibits.map((exhibit) => [exhibit, exhibit.svg ? `Figure ${++counts.Figure}` : `Table ${++counts.Table}`]),
  );
}

const anchorOf = (name: string): string => name.toLowerCase().replace(" ", "-");
const link = (name: string, text: string): string => `<a href="#${anchorOf(name)}">${escaped(text)}</a>`;

function sectionHtml(section: ReportSection, at: number, numbers: Map<ReportExhibit, string>): string {
  const isNew = onceEach();
  const exhibits = section.exhibits.map((exhibit) => {
    const { title, caption, notes, warnings, svg, table } = exhibit;
    const number = numbers.get(exhibit) ?? "";
    const head = `<figcaption><h3>${escaped(`${number}. ${title}`)}</h3>${paragraphs([caption], "quiet")}</figcaption>`;
    const body = paragraphs(warnings.filter(isNew), "warning") + (svg ?? tableHtml(table));
    return `<figure id="${anchorOf(number)}"${svg ? ' class="drawn"' : ""}>${head}${body}${paragraphs([notes.filter(isNew).join(" ")], "quiet")}</figure>`;
  });
  const head = `<h2 id="section-${at + 1}">${at + 1}. ${escaped(section.question)}</h2>`;
  return `<section>${head}${paragraphs([section.finding], "finding")}${paragraphs(section.absences, "warning")}${exhibits.join("\n")}</section>`;
}

function contentsHtml(sections: ReportSection[], numbers: Map<ReportExhibit, string>): string {
  const entries = sections.map(({ question, exhibits }, at) => {
    const listed = exhibits.map((exhibit) => {
      const number = numbers.get(exhibit) ?? "";
      return `<li>${link(number, `${number}. ${exhibit.title}`)}</li>`;
    });
    return `<li>${link(`section ${at + 1}`, `${at + 1}. ${question}`)}<ol>${listed.join("")}</ol></li>`;
  });
  const back = ["Methods", "References"].map((name) => `<li>${link(name, name)}</li>`);
  return `<nav aria-label="Contents"><h2>Contents</h2><ol>${[...entries, ...back].join("")}</ol></nav>`;
}

/** Views share paragraphs of method, and each is printed once. */
function methodsHtml(sections: ReportSection[]): string {
  const isNew = onceEach();
  return sections
    .map(({ title, method = { steps: [], departures: [], sources: [] } }) => {
      const steps = method.steps
        .filter((step) => isNew(JSON.stringify(step)))
        .map((step) =>
          typeof step === "string"
            ? paragraphs([step])
            : katex.renderToString(step.formula, { displayMode: true, output: "mathml", throwOnError: false }),
        );
      const departures = method.departures.filter(isNew);
      const cited = referencesOf(method.sources).map(({ key, short }) => link(key, short));
      const body =
        steps.join("") +
        paragraphs(departures.length > 0 ? [`Departures from the source: ${departures.join(" ")}`] : []) +
        (cited.length > 0 ? `<p class="quiet">Sources: ${cited.join("; ")}.</p>` : "");
      return body && `<h3>${escaped(title)}</h3>${body}`;
    })
    .join("");
}

/** One HTML file with no script and nothing to fetch. */
export function reportHtml({ title, authors, notes, about, sections }: Report): string {
  const findings = sections.map(
    (section) => `<li><strong>${escaped(section.title)}.</strong> ${escaped(section.finding)}</li>`,
  );
  const numbers = numbersOf(sections);
  const sources = sections.flatMap(({ method }) => method?.sources ?? []);
  return [
    '<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">`,
    `<title>${escaped(title)}</title><style>${STYLE}</style></head><body>`,
    `<h1>${escaped(title)}</h1>${paragraphs(authors ? [authors] : [])}${paragraphs(about, "quiet")}${paragraphs(notes, "lines")}`,
    sections.length > 1 ? `<h2>Findings</h2><ul>${findings.join("")}</ul>` : "",
    contentsHtml(sections, numbers),
    ...sections.map((section, at) => sectionHtml(section, at, numbers)),
    `<h2 id="methods">Methods</h2>${methodsHtml(sections)}<h2 id="references">References</h2>`,
    ...referencesOf(sources).map(({ key, text }) => `<p class="reference" id="${key}">${escaped(text)}</p>`),
    sources.length > 0 ? `<details><summary>BibTeX</summary><pre>${escaped(bibtexOf(sources))}</pre></details>` : "",
    "</body></html>",
    "",
  ].join("\n");
}
