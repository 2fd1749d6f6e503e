import type { Palette } from "../../charts/colours";
import { svgTwins } from "../../charts/drawings";
import { wrapped } from "../../charts/text";
import { escaped, withoutControls } from "../../exports/markup";

export interface Drawing {
  markup: string;
  width: number;
  height: number;
}

const FONT = "Inter, 'Helvetica Neue', Arial, sans-serif";
const MARGIN = 20;
const LEAST_WIDTH = 480;
const PNG_SCALE = 3;
/** Browsers refuse larger canvases. */
const MOST_PIXELS = 60_000_000;

function textBlock(text: string, [x, y]: number[], room: number, size: number, colour: string, bold = false): Drawing {
  const lines = text ? wrapped(text, room * (bold ? 0.95 : 1), size) : [];
  const pitch = Math.round(1.4 * size);
  const markup = lines.map(
    (line, at) =>
      `<text x="${x}" y="${y + size + at * pitch}" font-size="${size}" fill="${colour}"${bold ? ' font-weight="600"' : ""}>${escaped(line)}</text>`,
  );
  return { markup: markup.join(""), width: room, height: lines.length * pitch };
}

/** A figure's charts, legends and panel titles, each where it stands on the screen. */
export function drawingOf(body: HTMLElement, palette: Palette): Drawing | undefined {
  if (!body.querySelector("[data-chart]")) return undefined;
  const origin = body.getBoundingClientRect();
  const drawing = { markup: "", width: 0, height: 0 };
  for (const element of body.querySelectorAll("[data-chart], [data-chart-text], .notice")) {
    const box = element.getBoundingClientRect();
    const x = Math.round(box.left - origin.left + (element.closest(".scrolling")?.scrollLeft ?? 0));
    const y = Math.round(box.top - origin.top);
    const svg =
      svgTwins.get(element)?.svg() ??
      (element instanceof SVGSVGElement ? (element.cloneNode(true) as SVGSVGElement) : undefined);
    if (svg) {
      for (const cursor of svg.querySelectorAll("[data-cursor]")) cursor.remove();
      for (const name of ["tabindex", "data-chart"]) svg.removeAttribute(name);
      drawing.markup += `<g transform="translate(${x},${y})">${withoutControls(new XMLSerializer().serializeToString(svg))}</g>`;
    } else {
      const isTitle = element.matches(".panel-title");
      drawing.markup += textBlock(
        element.textContent,
        [x, y],
        box.width + 8,
        isTitle ? 12 : 11,
        isTitle ? palette.ink : palette.muted,
        isTitle,
      ).markup;
    }
    drawing.width = Math.max(drawing.width, Math.ceil(x + box.width));
    drawing.height = Math.max(drawing.height, Math.ceil(y + box.height));
  }
  return drawing;
}

export function svgOf({ markup, width, height }: Drawing, title: string): string {
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="${FONT}" role="img"><title>${escaped(title)}</title>${markup}</svg>`;
}

/** The drawing on its own sheet of paper, under its title and settings and above its notes. */
export function framed(
  drawing: Drawing,
  words: { title: string; caption: string; footnotes: string[] },
  palette: Palette,
): Drawing {
  const room = Math.max(LEAST_WIDTH, drawing.width);
  let [markup, y] = ["", MARGIN];
  const add = (block: Drawing, gap: number): void => {
    markup += block.markup;
    y += block.height + (block.height > 0 ? gap : 0);
  };
  add(textBlock(words.title, [MARGIN, y], room, 16, palette.ink, true), 2);
  add(textBlock(words.caption, [MARGIN, y], room, 12, palette.muted), 10);
  add({ ...drawing, markup: `<g transform="translate(${MARGIN},${y})">${drawing.markup}</g>` }, 8);
  for (const note of words.footnotes) add(textBlock(note, [MARGIN, y], room, 11, palette.muted), 3);
  const [width, height] = [room + 2 * MARGIN, y + MARGIN];
  return { markup: `<rect width="${width}" height="${height}" fill="${palette.paper}"/>${markup}`, width, height };
}

export async function pngOf(drawing: Drawing): Promise<Blob> {
  const scale = Math.min(PNG_SCALE, Math.sqrt(MOST_PIXELS / (drawing.width * drawing.height)));
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgOf(drawing, "").replace(/\p{Surrogate}/gu, ""))}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [Math.round(scale * drawing.width), Math.round(scale * drawing.height)];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("the image is too large; take the SVG")))),
  );
}
