import { printLabels } from "./printing";

/** The size of the type inside figures. */
export const FONT_SIZE = 11;

function characterWidth(character: string): number {
  if ("iljI.,:;'|! ".includes(character)) return 0.28;
  if ("ftr()-/".includes(character)) return 0.38;
  if ("mwMW%".includes(character) || character > "\u2e80") return 0.95;
  return /[\p{Lu}\d+−]/u.test(character) ? 0.67 : 0.585;
}

/** Estimated, not measured, so that a layout is the same before the font loads and in an exported file. */
export function textWidth(text: string, size = FONT_SIZE): number {
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width * size;
}

export function widestText(texts: readonly string[], size = FONT_SIZE): number {
  return texts.reduce((widest, text) => Math.max(widest, textWidth(text, size)), 0);
}

/** Paper has no tooltips, so in print nothing is cut. */
export function shortened(text: string, room: number, size = FONT_SIZE): string {
  if (printLabels() || textWidth(text, size) <= room + 0.01) return text;
  const characters = [...text];
  while (characters.length > 1 && textWidth(`${characters.join("")}…`, size) > room) characters.pop();
  return `${characters.join("").trimEnd()}…`;
}

export function wrapped(text: string, room: number, size = FONT_SIZE): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    if (lines.length > 0 && textWidth(`${lines.at(-1)} ${word}`, size) <= room) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
