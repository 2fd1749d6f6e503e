import type { Palette } from "../../../charts/colours";
import { bandInWords, type BandBounds } from "../../../engine/analyses/spillovers";

const TERMS: Record<number, string[] | undefined> = { 2: ["Short", "Long"], 3: ["Short", "Medium", "Long"] };

/** "Short: up to 5 days" */
export function bandName(bands: BandBounds[], band: number): string {
  const term = TERMS[bands.length]?.[band];
  const span = bandInWords(bands[band]);
  return term ? `${term}: ${span}` : span.replace(/^./, (letter) => letter.toUpperCase());
}

/** The longer the band, the stronger its colour. */
export function bandColour(bands: BandBounds[], band: number, palette: Palette): string {
  return palette.sequential(0.33 + (0.55 * band) / (bands.length - 1));
}
