import { RANGE_PANELS, type MarketData } from "../data/dataset";
import { dayFromIso } from "../data/dates";
import { cutDates, selectSeries, type Panel } from "../data/panel";

/** A change to the data that the user asked for. */
export type Edit =
  | { kind: "series"; series: string }
  | { kind: "values"; series: string; from: string; to: string }
  | { kind: "rescale"; series: string; before: string; factor: number }
  | { kind: "dates"; from: string; to: string };

function edited(panel: Panel, edit: Edit): Panel {
  if (edit.kind === "dates") {
    const cut = cutDates(panel, edit.from, edit.to);
    return { ...cut, dates: cut.dates.slice(), columns: cut.columns.map((column) => column.slice()) };
  }
  if (edit.kind === "series")
    return selectSeries(
      panel,
      panel.names.filter((name) => name !== edit.series),
    );
  const [from, to, factor] =
    edit.kind === "values"
      ? [dayFromIso(edit.from), dayFromIso(edit.to), NaN]
      : [-Infinity, dayFromIso(edit.before) - 1, edit.factor];
  const change = (value: number, row: number): number =>
    panel.dates[row] >= from && panel.dates[row] <= to ? value * factor : value;
  return {
    ...panel,
    columns: panel.columns.map((column, at) => (panel.names[at] === edit.series ? column.map(change) : column)),
  };
}

/** A copy with the edits made, in the main panel and in the highs and lows. */
export function applyEdits<Data extends Partial<MarketData>>(data: Data, edits: Edit[]): Data {
  const result = { ...data };
  for (const part of ["panel", ...RANGE_PANELS] as const) {
    const panel = data[part];
    if (panel) result[part] = edits.reduce(edited, panel);
  }
  return result;
}
