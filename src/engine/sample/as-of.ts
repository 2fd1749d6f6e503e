import { DATA_PANELS, type MarketData } from "../data/dataset";
import { dayFromIso, isoFromDay } from "../data/dates";
import { cutDates, selectSeries, type Panel } from "../data/panel";
import { InputError } from "../errors";

/** The last cut of each panel is kept, since what is remembered about a sample is found by its panel. */
const cuts = new WeakMap<Panel, { asOf: string; cut: Panel | undefined }>();

function panelAsOf(panel: Panel, asOf: string): Panel | undefined {
  if (panel.dates[panel.dates.length - 1] <= dayFromIso(asOf)) return panel;
  const known = cuts.get(panel);
  if (known?.asOf === asOf) return known.cut;
  const rows = cutDates(panel, undefined, asOf);
  // That a bank will list is later knowledge too.
  const listed = rows.names.filter((_, at) => rows.columns[at].some((value) => !Number.isNaN(value)));
  const cut = listed.length > 0 ? selectSeries(rows, listed) : undefined;
  cuts.set(panel, { asOf, cut });
  return cut;
}

/** The data as they would be in files that end on that date. */
export function datasetAsOf<Data extends MarketData>(data: Data, asOf: string | undefined): Data {
  if (!asOf) return data;
  const panels = DATA_PANELS.flatMap((part) => (data[part] ? [[part, panelAsOf(data[part], asOf)]] : []));
  const cut = { ...data, ...Object.fromEntries(panels) } as Data;
  if (cut.panel) return cut;
  throw new InputError(
    `There is no data as of ${asOf}: it starts on ${isoFromDay(data.panel.dates[0])}. Choose a later date (--as-of).`,
  );
}
