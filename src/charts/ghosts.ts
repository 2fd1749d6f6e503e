import { usePalette } from "./colours";
import type { LegendEntry } from "./Legend";
import type { Line, Marks } from "./marks";
import { keysOf, movesOfCurves, type Curve } from "./moves";
import { useMoves, usePinned } from "./pin";
import { useSurroundings } from "./surroundings";

const GHOST_OPACITY = 0.45;

/** A chart's lines, or for a stack the top of each layer. */
function curvesOf({ lines = [], bands = [] }: Marks): (Curve & { colour: string })[] {
  const drawn =
    lines.length > 0 ? lines : bands.map((band) => ({ ...band, label: `Top of ${band.label}`, y: band.high }));
  const keys = keysOf(drawn);
  return drawn.map(({ label, x, y, colour }, index) => ({
    key: keys[index],
    label,
    x,
    y,
    colour,
    isMain: index === 0 && lines.length > 0 && !lines[0].id,
  }));
}

/** The chart's marks with its pinned lines as pale dashed ones behind them, and their legend. */
export function useGhosts(
  identity: (string | undefined)[],
  marks: Marks,
  wording: Parameters<typeof movesOfCurves>[2],
): { lines: Line[]; legend: LegendEntry[] } {
  const { muted } = usePalette();
  const { lastDay } = useSurroundings();
  const pinned = usePinned(identity, () => curvesOf(marks));
  const curves = pinned ? curvesOf(marks) : [];
  const known = pinned?.map((curve) => {
    const x = Array.from(curve.x).filter((day) => !wording.areDates || day <= lastDay);
    return { ...curve, x, y: Array.from(curve.y).slice(0, x.length) };
  });
  useMoves(known?.length ? movesOfCurves(known, curves, wording) : undefined);
  const ghosts = (known ?? []).map(({ key, label, x, y }): Line => {
    const colour = curves.find((curve) => curve.key === key)?.colour ?? muted;
    return { label: label ? `${label}, pinned` : "Pinned", x, y, colour, ghost: GHOST_OPACITY };
  });
  return {
    lines: [...(marks.lines ?? []), ...ghosts],
    legend: ghosts.slice(0, 1).map(({ colour }) => ({ label: "Pinned", colour, mark: "ghost" })),
  };
}
