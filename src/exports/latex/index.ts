import type { Table } from "../../charts/table";
import { printedTable, type PrintedTable, type TableDesign } from "../printed-table";
import { COLUMN_GAP, fitsOnePage, layOut, type PanelColumn } from "./layout";
import { canTypeset, Typesetter } from "./text";

export interface TableWords {
  title: string;
  /** The sample and method, how to read it, warnings and the source. */
  notes: string[];
}

const LONGEST_NOTE_ROW = 1200;
const ROWS_WITH_NOTES = 2;
/** In lines. */
const TALL_PANEL = 15;

/** "tab:spillover-table" */
function labelOf(title: string): string {
  const words = title
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return `tab:${words?.slice(0, 8).join("-") ?? "spillscope"}`;
}

function partsOf(
  table: PrintedTable,
  panel: PanelColumn[],
  set: Typesetter,
): { spec: string; head: string[]; body: string[] } {
  const side = (column: number): string => (table.numeric[column] && column > 0 ? "r" : "l");
  const spec = panel.map(({ column, width }) =>
    width ? `>{\\raggedright\\arraybackslash}p{${width}pt}` : side(column),
  );
  const heads = panel.map(({ column, headLines }) => {
    const lines = headLines.map((line) => set.text(line)).join("\\\\");
    return headLines.length > 1 ? `\\begin{tabular}[b]{@{}${side(column)}@{}}${lines}\\end{tabular}` : lines;
  });
  const body = table.rows.flatMap((row, at) => [
    ...(at === table.summaryRow ? ["\\midrule"] : []),
    `${panel.map(({ column }) => set.text(row[column])).join(" & ")} \\\\`,
  ]);
  return { spec: spec.join(""), head: ["\\toprule", `${heads.join(" & ")} \\\\`, "\\midrule"], body };
}

const environment = (name: string, options: string, lines: string[]): string[] => [
  `\\begin{${name}}${options}`,
  ...lines.map((line) => `  ${line}`),
  `\\end{${name}}`,
];

/**
 * A table that fits A4 at 12 pt under pdfLaTeX: a float if it is small, else one that breaks across pages, turned or
 * split into panels as it needs. A name that pdfLaTeX cannot set gives way to its ticker.
 */
export function latexOf(data: Table, { title, notes }: TableWords, design: TableDesign = {}): string {
  const table = printedTable(data, {
    ...design,
    asTicker: (name) => Boolean(design.tickers?.has(name) && (design.asTicker?.(name) || !canTypeset(name))),
  });
  const layout = layOut(table);
  const set = new Typesetter();
  const panels = layout.panels.map((panel) => partsOf(table, panel, set));
  const footnote = [...notes.slice(0, 1), ...table.notes, ...notes.slice(1)].join(" ");
  const caption = `\\caption{${set.text(title)}}\\label{${labelOf(title)}}`;
  const type = `\\${layout.size}\\setlength{\\tabcolsep}{${COLUMN_GAP}pt}`;
  const noteSize = layout.size === "small" ? "footnotesize" : layout.size;
  const note = `\\${noteSize}\\raggedright\\textit{Notes:} ${set.text(footnote)}`;
  const noted = footnote ? [`{${note}\\par}`] : [];
  // As a row, notes cannot be left alone on the next page. Nor can they break, so long ones follow as a paragraph.
  const areNotesInside = footnote.length > 0 && footnote.length <= LONGEST_NOTE_ROW;
  const floats = fitsOnePage(layout, `${title} ${footnote}`);

  const tabulars = (): string[] =>
    panels.flatMap(({ spec, head, body }) => [
      ...environment("tabular", `{@{}${spec}@{}}`, [...head, ...body, "\\bottomrule"]),
      "\\par\\medskip",
    ]);
  const longtables = (): string[] =>
    panels.flatMap(({ spec, head, body }, at) => {
      const part = panels.length > 1 ? `, panel ${at + 1} of ${panels.length}` : "";
      const across = (text: string): string => `\\multicolumn{${layout.panels[at].length}}{@{}l}{\\rlap{${text}}} \\\\`;
      const again = (words: string): string => across(`\\tablename~\\thetable${words}`);
      const first = at === 0 ? `${caption} \\\\` : again(part);
      const heads = [first, ...head, "\\endfirsthead", again(`${part}, continued`), ...head, "\\endhead"];
      const rows =
        areNotesInside && at === panels.length - 1
          ? [
              "\\endlastfoot",
              ...body.map((line, row) => (row >= body.length - ROWS_WITH_NOTES ? line.replace(/\\\\$/, "$&*") : line)),
              "\\bottomrule\\noalign{\\nobreak\\smallskip}",
              across(`\\parbox[t]{\\linewidth}{${note}}`),
            ]
          : body;
      return [
        // A tall panel starts a page. Each keeps the first one's number.
        ...(at > 0 ? [`${layout.lines > TALL_PANEL ? "\\newpage" : ""}\\addtocounter{table}{-1}`] : []),
        ...environment("longtable", `{@{\\extracolsep{\\fill}}${spec}@{}}`, [
          ...heads,
          "\\bottomrule",
          "\\endfoot",
          ...rows,
        ]),
      ];
    });
  const long = (): string[] => [
    `${type}\\setlength{\\LTleft}{0pt}\\setlength{\\LTright}{0pt}\\setlength{\\LTpost}{6pt}`,
    ...longtables(),
    ...(areNotesInside ? [] : noted),
  ];
  const lines = floats
    ? environment("table", "[htbp]", ["\\centering", caption, `\\medskip${type}`, ...tabulars(), ...noted])
    : layout.page === "landscape"
      ? environment("landscape", "", long())
      : ["\\begingroup", ...long(), "\\endgroup"];

  const packages = [
    `[${[...set.encodings, "T1"].join()}]{fontenc}`,
    "{lmodern}",
    "{booktabs}",
    ...(layout.panels.flat().some(({ width }) => width) ? ["{array}"] : []),
    ...(floats ? [] : ["{longtable}"]),
    ...(layout.page === "landscape" ? ["{pdflscape}"] : []),
  ];
  return [
    "% For pdfLaTeX. Put these lines in the preamble, and \\input this file:",
    ...packages.map((wanted) => `% \\usepackage${wanted}`),
    ...(set.missing.size > 0
      ? [`% pdfLaTeX has no font for ${[...set.missing].join(" ")}, so each stands as "?".`]
      : []),
    ...lines,
    "",
  ].join("\n");
}
