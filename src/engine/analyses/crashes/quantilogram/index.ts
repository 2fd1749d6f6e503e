import { defineAnalysis } from "../../analysis";
import { requireTails } from "./applies";
import { networkCost } from "./cost";
import { ignoredByNetworks, quantilogramFields } from "./settings";

export default defineAnalysis({
  name: "quantilogram",
  summary: "The network of whose tail days predict whose, and its systemic risk score",
  fields: quantilogramFields,
  ignores: (settings) => ignoredByNetworks(settings),
  check: (dataset, settings) => requireTails(dataset, settings),
  cost: ({ banks, dates }, settings) => networkCost({ banks, days: dates, periods: 1 }, settings),
  directed: true,
  load: () => import("./run"),
});
