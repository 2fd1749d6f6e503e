import { parseSettings } from "../../../settings/parse";
import { defineAnalysis, loadWith } from "../../analysis";
import { connectedness, rolling } from "../../spillovers";
import { briefingFields, FLOOR_DRAWS, HISTORY_YEARS, TWIN_DRAWS, WINDOW_ROWS } from "./settings";

export default defineAnalysis({
  name: "briefing",
  summary: "The system on a trailing year: its level against its history and the market alone, its changes and senders",
  fields: briefingFields,
  scope: "connectedness",
  cost: ({ banks, dates }, settings) => {
    const window = Math.min(dates, WINDOW_ROWS.day);
    const tested = parseSettings(connectedness.fields, { ...settings, ...FLOOR_DRAWS, ...TWIN_DRAWS });
    const rolled = { ...parseSettings(rolling.fields, settings), window };
    const table = connectedness.cost?.({ banks, dates: window }, tested);
    const history = rolling.cost?.({ banks, dates: Math.min(dates, (1 + HISTORY_YEARS) * window) }, rolled);
    return { seconds: (table?.seconds ?? 0) + (history?.seconds ?? 0) };
  },
  ignores: (settings) =>
    connectedness.ignores?.(parseSettings(connectedness.fields, { ...settings, ...TWIN_DRAWS })) ?? {},
  load: () => loadWith([connectedness, rolling], import("./run")),
});
