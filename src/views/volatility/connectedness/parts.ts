import type { Palette } from "../../../charts/colours";
import { fixed, percent } from "../../../charts/format";
import type { Baselines, Margins } from "../../../engine/analyses/spillovers";
import { bandColour, bandName } from "./bands";
import type { Connectedness } from "./period-runs";

export type Part = Margins & Baselines & { name: string; colour: string; table?: number[][] };

/** One way of taking a result apart. */
export interface Split {
  /** Follows "by" in a title. */
  by: string;
  /** What one part is called. */
  unit: string;
  parts: Part[];
  note: string;
}

function signNote({ asymmetry = NaN, marketTwin }: Connectedness): string {
  const [larger, smaller, sign] = asymmetry > 0 ? ["Gains", "losses", 1] : ["Losses", "gains", -1];
  const range = marketTwin?.asymmetry;
  const ends = range && [sign * range.low, sign * range.high].sort((a, b) => a - b).map(fixed(1));
  const market = ends ? `; the market alone would give a gap of ${ends.join(" to ")}` : "";
  return `${larger} score ${fixed(1)(sign * asymmetry)} points more than ${smaller}${market}.`;
}

export function splitsOf(result: Connectedness, palette: Palette): Split[] {
  const { bands, contemporaneous, lagged, positive, negative, total } = result;
  const splits: Split[] = [];
  if (bands) {
    splits.push({
      ...{ by: "frequency", unit: "band" },
      parts: bands.map((band, at) => ({ ...band, name: bandName(bands, at), colour: bandColour(bands, at, palette) })),
      note: `The bands add up to the TVC of ${percent(2)(total)}. They differ in width, so compare each with the bars under it, not with the others.`,
    });
  }
  if (contemporaneous && lagged && result.lags > 0) {
    splits.push({
      ...{ by: "timing", unit: "part" },
      parts: [
        { ...contemporaneous, name: "Same day", colour: palette.sequential(0.35) },
        { ...lagged, name: "Days before", colour: palette.sequential(0.8) },
      ],
      note: `The two add up to the TVC of ${percent(2)(total)}.`,
    });
  }
  if (positive && negative) {
    splits.push({
      ...{ by: "good and bad days", unit: "sign" },
      parts: [
        { ...positive, name: "Gains", colour: palette.sequential(0.35) },
        { ...negative, name: "Losses", colour: palette.sequential(0.8) },
      ],
      note: signNote(result),
    });
  }
  return splits;
}
