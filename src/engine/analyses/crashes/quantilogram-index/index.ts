import { defineAnalysis } from "../../analysis";
import { requireTails } from "../quantilogram/applies";
import { networkCost } from "../quantilogram/cost";
import { ignoredByNetworks } from "../quantilogram/settings";
import { indexFields } from "./settings";

const DAYS_PER_QUARTER = 65;

export default defineAnalysis({
  name: "quantilogram-index",
  summary: "The tail network's systemic risk score in rolling windows of calendar quarters",
  fields: indexFields,
  scope: "quantilogram",
  ownKeys: ["test", "correction", "placebo", "twins"],
  overTime: true,
  ignores: (settings) => ignoredByNetworks(settings),
  check: (dataset, settings) => requireTails(dataset, settings),
  cost: ({ banks, dates }, settings) => {
    const periods = Math.max(1, dates / DAYS_PER_QUARTER - settings.quarters + 1);
    return networkCost({ banks, days: Math.min(dates, settings.quarters * DAYS_PER_QUARTER), periods }, settings);
  },
  directed: true,
  load: () => import("./run"),
});
