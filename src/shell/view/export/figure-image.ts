import { distinctColour, PALETTES, type Palette, type Theme } from "../../../charts/colours";
import { svgTwins } from "../../../charts/drawings";
import { FONT_SIZE, wrapped } from "../../../charts/text";
import { withoutHints } from "../../../exports/hints";
import { escaped, withoutControls } from "../../../exports/markup";
import { withResolution } from "../../../exports/png";

export interface Drawing {
  markup: string;
  width: number;
  height: number;
  /** In pixels. */
  smallestType: number;
}

const FONT = "Inter, 'Helvetica Neue', Arial, sans-serif";
export const POINTS_PER_CM = 72 / 2.54;
/** The charts' type is printed at eight points. */
export const PIXELS_PER_CM = (POINTS_PER_CM * FONT_SIZE) / 8;
export const MARGIN = 4;
const DOTS_PER_INCH = 600;
/** Safari refuses larger canvases. */
const MOST_PIXELS = 16_000_000;
/** More than any study has banks. */
const OWN_COLOURS = 500;
const SHADES = 64;

interface Type {
  size: number;
  colour: string;
  bold?: boolean;
}

function textBlock(
  text: string,
  [x, y]: number[],
  room: number,
  { size, colour, bold }: Type,
): { markup: string; height: number } {
  const lines = text ? wrapped(text, room * (bold ? 0.95 : 1), size) : [];
  const pitch = 1.35 * size;
  const type = `font-size="${size.toFixed(1)}" fill="${colour}"${bold ? ' font-weight="600"' : ""}`;
  const markup = lines.map(
    (line, at) => `<text x="${x}" y="${(y + size + at * pitch).toFixed(1)}" ${type}>${escaped(line)}</text>`,
  );
  return { markup: markup.join(""), height: lines.length * pitch };
}

/** A view picks colours in the screen's theme before its figure is drawn for print, so they are translated after. */
function translation(from: Theme, to: Theme): Map<string, string> {
  const coloursOf = (palette: Palette): string[] => [
    // White also stands on dark cells in either theme, so it must stay.
    ...Object.values({ ...palette, paper: from === "dark" ? palette.paper : "" })
      .flat()
      .filter((colour) => typeof colour === "string"),
    ...Array.from({ length: OWN_COLOURS }, (_, index) => distinctColour(index, palette)),
    ...[palette.sequential, palette.diverging].flatMap((ramp) =>
      Array.from({ length: SHADES + 1 }, (_, at) => ramp(at / SHADES)),
    ),
  ];
  if (from === to) return new Map();
  const wanted = coloursOf(PALETTES[to]);
  return new Map(coloursOf(PALETTES[from]).map((colour, at) => [colour, wanted[at]]));
}

/** A chart's marks without what serves the pointer, as a group: not every program reads one SVG inside another. */
function marksOf(svg: SVGSVGElement, [x, y]: number[], colours: Map<string, string>): string {
  for (const target of svg.querySelectorAll('rect[fill="none"]:not([stroke]), text:empty')) target.remove();
  for (const element of [svg, ...svg.querySelectorAll("*")]) {
    for (const { name, value } of [...element.attributes]) {
      if (/^(data-|aria-|cursor|pointer-events|tabindex|role|class)/.test(name)) element.removeAttribute(name);
      else if (name === "fill" || name === "stroke") element.setAttribute(name, colours.get(value) ?? value);
    }
  }
  const group = document.createElementNS(svg.namespaceURI, "g");
  group.setAttribute("transform", `translate(${x},${y})`);
  for (const { name, value } of svg.attributes) if (/^(f|text-|stroke)/.test(name)) group.setAttribute(name, value);
  group.append(...svg.childNodes);
  return withoutControls(new XMLSerializer().serializeToString(group));
}

function smallestTypeIn(svg: SVGSVGElement): number {
  return [...svg.querySelectorAll("text:not(:empty), tspan")].reduce(
    (least, text) => Math.min(least, Number(text.closest("[font-size]")?.getAttribute("font-size") ?? FONT_SIZE)),
    FONT_SIZE,
  );
}

/** A figure's charts, legends and panel titles, each where it stands. */
export function drawingOf(stage: HTMLElement, themes: { screen: Theme; print: Theme }): Drawing {
  const palette = PALETTES[themes.print];
  const colours = translation(themes.screen, themes.print);
  for (const control of stage.querySelectorAll<HTMLElement>(".network-detail, .field, details:not([open])"))
    control.style.display = "none";
  const origin = stage.getBoundingClientRect();
  const drawing = { markup: "", width: origin.width, height: 0, smallestType: FONT_SIZE };
  for (const element of stage.querySelectorAll("[data-chart], [data-chart-text], .notice")) {
    const box = element.getBoundingClientRect();
    if (box.width === 0) continue;
    const place = [Math.round(box.left - origin.left), Math.round(box.top - origin.top)];
    const svg =
      svgTwins.get(element)?.svg() ??
      (element instanceof SVGSVGElement ? (element.cloneNode(true) as SVGSVGElement) : undefined);
    let { height } = box;
    if (svg) {
      drawing.smallestType = Math.min(drawing.smallestType, smallestTypeIn(svg));
      drawing.markup += marksOf(svg, place, colours);
    } else {
      const bold = element.matches(".panel-title");
      const type = { size: bold ? 12 : FONT_SIZE, colour: bold ? palette.ink : palette.muted, bold };
      const block = textBlock(withoutHints(element.textContent), place, box.width, type);
      drawing.markup += block.markup;
      height = block.height;
    }
    drawing.width = Math.max(drawing.width, Math.floor(place[0] + box.width));
    drawing.height = Math.max(drawing.height, Math.ceil(place[1] + height));
  }
  return drawing;
}

/** Without `centimetres`, it is as wide as its pixels. */
export function svgOf({ markup, width, height }: Drawing, title: string, centimetres?: number): string {
  const size = centimetres
    ? `width="${centimetres}cm" height="${((centimetres * height) / width).toFixed(2)}cm"`
    : `width="${width}" height="${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}" font-family="${FONT}" role="img"><title>${escaped(title)}</title>${markup}</svg>`;
}

/**
 * The drawing on its own sheet of paper, under its title and settings and above its notes, if there are any.
 * They are set `scale` times as large, to make up for a drawing that will be shrunk.
 */
export function onPaper(
  drawing: Drawing,
  words: { title: string; caption: string; footnotes: string[] } | undefined,
  { paper, ink, muted }: Palette,
  scale: number,
): Drawing {
  let [markup, y] = ["", MARGIN];
  const write = (text: string, type: Type, gap: number): void => {
    const block = textBlock(text, [MARGIN, y], drawing.width, { ...type, size: scale * type.size });
    markup += block.markup;
    y += block.height + (text ? scale * gap : 0);
  };
  write(words?.title ?? "", { size: 14, colour: ink, bold: true }, 2);
  write(words?.caption ?? "", { size: FONT_SIZE, colour: muted }, 8);
  markup += `<g transform="translate(${MARGIN},${y.toFixed(1)})">${drawing.markup}</g>`;
  y += drawing.height + (words ? 6 : 0);
  for (const note of words?.footnotes ?? []) write(note, { size: 10, colour: muted }, 2);
  const [width, height] = [drawing.width + 2 * MARGIN, Math.ceil(y + MARGIN)];
  return { ...drawing, markup: `<rect width="${width}" height="${height}" fill="${paper}"/>${markup}`, width, height };
}

export async function pngOf(drawing: Drawing, centimetres: number): Promise<Blob> {
  const inches = centimetres / 2.54;
  const across = Math.round(
    Math.min(DOTS_PER_INCH * inches, Math.sqrt((MOST_PIXELS * drawing.width) / drawing.height)),
  );
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgOf(drawing, "").replace(/\p{Surrogate}/gu, ""))}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [across, Math.round((across * drawing.height) / drawing.width)];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("the image is too large; take the PDF or SVG");
  return new Blob([withResolution(new Uint8Array(await blob.arrayBuffer()), across / inches)], { type: blob.type });
}
