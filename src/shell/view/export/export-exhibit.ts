import { inDataWorker } from "../../../../workers/data-client";
import { PALETTES } from "../../../charts/colours";
import { svgTwins } from "../../../charts/drawings";
import { fixed } from "../../../charts/format";
import { csvOf } from "../../../exports/csv";
import { graphmlOf } from "../../../exports/graphml";
import { withoutMarks } from "../../../exports/hints";
import { clipboardTable } from "../../../exports/html-table";
import { latexOf } from "../../../exports/latex";
import { printedTable, type TableDesign } from "../../../exports/printed-table";
import { sheetOf } from "../../../exports/sheets";
import { dismiss, notify } from "../../../study/notices";
import { currentStudy } from "../../../study/store";
import { download, fileStem } from "../../download";
import type { Exhibit } from "../exhibits";
import { copy } from "./clipboard";
import { drawingOf, MARGIN, onPaper, PIXELS_PER_CM, pngOf, POINTS_PER_CM, svgOf, type Drawing } from "./figure-image";
import { creditLine, forPaper } from "./paper-words";
import { withPrinted } from "./print-figure";
import { tickersByName, type PrintOptions } from "./print-options";

const READABLE_POINTS = 5.5;

function footnotesOf({ warnings, notes }: Exhibit): string[] {
  return [...warnings.map((warning) => `Warning: ${warning}`), notes.join(" "), creditLine()].filter(Boolean);
}

/** A table has no line of settings under its title, so they lead its notes. */
function tableWords(exhibit: Exhibit): { title: string; notes: string[] } {
  const settings =
    exhibit.caption && `${exhibit.caption.replaceAll(" · ", "; ").replace(/^./, (first) => first.toUpperCase())}.`;
  return { title: exhibit.title, notes: [settings, ...footnotesOf(exhibit).map(withoutMarks)].filter(Boolean) };
}

function designOf({ drawing }: Exhibit, { labels }: PrintOptions): TableDesign {
  return { isDrawn: Boolean(drawing), tickers: tickersByName(currentStudy()), asTicker: () => labels === "tickers" };
}

function pictureOf(exhibit: Exhibit, options: PrintOptions): Drawing {
  const { centimetres, theme, framed } = options;
  const width = Math.round(centimetres * PIXELS_PER_CM) - 2 * MARGIN;
  const themes = { screen: exhibit.drawing?.theme ?? theme, print: theme };
  const drawing = withPrinted(exhibit, { ...options, width }, (stage) => drawingOf(stage, themes));
  const words = framed ? { ...exhibit, footnotes: footnotesOf(exhibit) } : undefined;
  const sheet = onPaper(drawing, words, PALETTES[theme], drawing.width / width);
  const points = (sheet.smallestType * centimetres * POINTS_PER_CM) / sheet.width;
  if (points < READABLE_POINTS) {
    const text = `At ${centimetres} cm this figure's smallest type is ${fixed(1)(points)} pt. For larger type choose a greater width, tickers, or fewer series.`;
    notify({ topic: "export", tone: "warning", text });
  }
  return sheet;
}

type Writer = (exhibit: Exhibit, options: PrintOptions, stem: string) => void | Promise<void>;

const WRITERS = {
  PDF: async (exhibit, options, stem) => {
    const picture = pictureOf(exhibit, options);
    const { pdfOf } = await import("./figure-pdf");
    download(`${stem}.pdf`, await pdfOf(picture, exhibit.title, options.centimetres));
  },
  SVG: (exhibit, options, stem) =>
    download(`${stem}.svg`, svgOf(pictureOf(exhibit, options), exhibit.title, options.centimetres), "image/svg+xml"),
  PNG: async (exhibit, options, stem) =>
    download(`${stem}.png`, await pngOf(pictureOf(exhibit, options), options.centimetres)),
  GraphML: (exhibit, options) =>
    withPrinted(exhibit, { ...options, width: 900 }, (stage) => {
      for (const element of stage.querySelectorAll("[data-chart]")) {
        const graph = svgTwins.get(element)?.graph();
        const panel = element.closest(".panel")?.querySelector(".panel-title")?.textContent;
        const name = [exhibit.title, panel].filter(Boolean).join(": ");
        if (graph)
          download(`${fileStem(name)}.graphml`, graphmlOf(graph, `${name}. ${exhibit.caption}`), "application/xml");
      }
    }),
  CSV: (exhibit, _, stem) => {
    const { columns, rows } = exhibit.table();
    const text = csvOf([columns.map(({ label }) => label), ...rows]);
    // Excel reads UTF-8 only after a byte-order mark, which other readers are better off without.
    download(`${stem}.csv`, /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text, "text/csv");
  },
  Excel: async (exhibit, _, stem) => {
    const sheet = sheetOf({ ...exhibit, notes: [...exhibit.notes, creditLine()], table: exhibit.table() });
    download(`${stem}.xlsx`, await inDataWorker("writeWorkbook", [[sheet]]));
  },
  LaTeX: (exhibit, options, stem) =>
    download(`${stem}.tex`, latexOf(exhibit.table(), tableWords(exhibit), designOf(exhibit, options))),
  "Copy table": async (exhibit, options) => {
    const table = printedTable(exhibit.table(), designOf(exhibit, options));
    await copy(clipboardTable(table, options.framed ? tableWords(exhibit) : undefined));
  },
} satisfies Record<string, Writer>;

export type ExportFormat = keyof typeof WRITERS;

export async function exportExhibit(exhibit: Exhibit, format: ExportFormat, options: PrintOptions): Promise<void> {
  dismiss("export");
  const write: Writer = WRITERS[format];
  await write(forPaper(exhibit), options, fileStem(exhibit.title));
}
