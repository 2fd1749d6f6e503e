import type { Palette } from "../../charts/colours";
import { svgTwins } from "../../charts/drawings";
import { csvOf } from "../../exports/csv";
import { graphmlOf } from "../../exports/graphml";
import { latexOf } from "../../exports/latex";
import { currentStudy } from "../../study/store";
import { isSimulated, type Source } from "../../study/study";
import type { Exhibit } from "./exhibits";
import { download, fileStem } from "../download";
import { drawingOf, framed, pngOf, svgOf } from "./figure-image";

export type ExportFormat = "SVG" | "PNG" | "GraphML" | "CSV" | "LaTeX";

export function sourceInWords(source: Source): string {
  return `Data: ${source.label}${isSimulated(source) ? " (simulated)" : ""}.${source.credit ? ` ${source.credit}` : ""}`;
}

export async function exportExhibit(exhibit: Exhibit, format: ExportFormat, palette: Palette): Promise<void> {
  const { title, caption, notes, warnings, body } = exhibit;
  const stem = fileStem(title);
  if (format === "LaTeX") return download(`${stem}.tex`, latexOf(exhibit.table(), title, caption));
  if (format === "CSV") {
    const { columns, rows } = exhibit.table();
    const text = csvOf([columns.map(({ label }) => label), ...rows]);
    // Excel reads UTF-8 only after a byte-order mark, which other readers are better off without.
    return download(`${stem}.csv`, /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text, "text/csv");
  }
  if (format === "GraphML") {
    for (const element of body?.querySelectorAll(".network") ?? []) {
      const graph = svgTwins.get(element)?.graph();
      const name = [title, element.closest(".panel")?.querySelector(".panel-title")?.textContent]
        .filter(Boolean)
        .join(": ");
      if (graph) download(`${fileStem(name)}.graphml`, graphmlOf(graph, `${name}. ${caption}`), "application/xml");
    }
    return;
  }
  const drawing = body && drawingOf(body, palette);
  if (!drawing) throw new Error("there is nothing drawn in this figure");
  const footnotes = [
    ...warnings.map((warning) => `Warning: ${warning}`),
    notes.join(" "),
    `${sourceInWords(currentStudy().source)} Computed with Spillscope.`,
  ];
  const sheet = framed(drawing, { title, caption, footnotes }, palette);
  if (format === "SVG") download(`${stem}.svg`, svgOf(sheet, title), "image/svg+xml");
  else download(`${stem}.png`, await pngOf(sheet));
}
