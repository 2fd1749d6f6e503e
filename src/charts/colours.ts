import { hcl, interpolateLab, piecewise } from "d3";
import { createContext, useContext } from "react";

export type Theme = "light" | "dark";
export const ThemeContext = createContext<Theme>("light");

export interface Palette {
  paper: string;
  ink: string;
  muted: string;
  rule: string;
  /** Behind periods and undefined cells. */
  shade: string;
  /** The first line of a chart. */
  accent: string;
  /** Net transmitters, stress and other positive ends. */
  warm: string;
  cool: string;
  /** What cannot be told from chance. */
  noise: string;
  /** For groups and other small sets. After Okabe and Ito, without the hues of `warm` and `cool` at the front. */
  categories: string[];
  /** From 0 to 1. */
  sequential(position: number): string;
  /** From 0 to 1, neutral at 0.5. */
  diverging(position: number): string;
}

const ramp = (...stops: string[]): ((position: number) => string) => piecewise(interpolateLab, stops);

export const PALETTES: Record<Theme, Palette> = {
  light: {
    ...{ paper: "#ffffff", ink: "#1b2430", muted: "#586372", rule: "#d9dde3", shade: "#f0f2f5", accent: "#17457a" },
    ...{ warm: "#bf4a20", cool: "#2a6fb0", noise: "#a5adb8" },
    categories: ["#00876c", "#7b52ab", "#c98a00", "#3d9bd1", "#c0588f", "#6b7a1f", "#8c564b", "#52606f"],
    sequential: ramp("#f7f9fb", "#b9d3e6", "#5b97c4", "#1f5a94", "#0d2a4d"),
    diverging: ramp("#164a82", "#6ba4cf", "#f7f7f5", "#e8956b", "#97300f"),
  },
  dark: {
    ...{ paper: "#14181e", ink: "#e4e8ee", muted: "#a0aab8", rule: "#323a45", shade: "#1e242d", accent: "#8dbcf0" },
    ...{ warm: "#f08a5d", cool: "#62a8e5", noise: "#66707e" },
    categories: ["#35c2a0", "#b594e0", "#e9b232", "#79cdf5", "#e58bbb", "#b0c150", "#c99a8c", "#a9b6c5"],
    sequential: ramp("#181e26", "#1f4266", "#3777ad", "#7fb5de", "#dcecf9"),
    diverging: ramp("#9fd0fa", "#3572a8", "#1c2128", "#b2552e", "#fdb48e"),
  },
};

export function usePalette(): Palette {
  return PALETTES[useContext(ThemeContext)];
}

const GOLDEN_ANGLE = 137.508;

/** A colour for the `index`-th of any number of things, each far in hue from its neighbours. */
export function distinctColour(index: number, palette: Palette): string {
  const lightness = (palette === PALETTES.dark ? 66 : 42) + 8 * (index % 3);
  return hcl(255 + GOLDEN_ANGLE * index, 52, lightness).formatHex();
}

export function categoryColour(index: number, palette: Palette): string {
  return palette.categories[index] ?? distinctColour(index, palette);
}

export function inkOn(background: string): string {
  return hcl(background).l > 56 ? "#10151c" : "#ffffff";
}

/** A diverging scale runs from −limit to limit. Values beyond a limit take its colour. */
export type ColourScale = { kind: "sequential"; min?: number; max: number } | { kind: "diverging"; limit: number };

export function extentOfScale(scale: ColourScale): [number, number] {
  return scale.kind === "diverging" ? [-scale.limit, scale.limit] : [scale.min ?? 0, scale.max];
}

const SHADES = 65;

/** In steps too fine to see, so that cells of one colour can be drawn together. */
export function colourFor(scale: ColourScale, palette: Palette): (value: number) => string {
  const [low, high] = extentOfScale(scale);
  const span = high - low || 1;
  const shades = Array.from({ length: SHADES }, (_, shade) => palette[scale.kind](shade / (SHADES - 1)));
  const start = high === low && scale.kind === "diverging" ? -0.5 : low;
  return (value) =>
    shades[Math.round((SHADES - 1) * Math.max(0, Math.min(1, (value - start) / span)))] ?? palette.shade;
}

/** The largest finite magnitude, for a scale's limit. */
export function largestMagnitude(values: Iterable<number>): number {
  let largest = 0;
  for (const value of values) if (Number.isFinite(value)) largest = Math.max(largest, Math.abs(value));
  return largest;
}
