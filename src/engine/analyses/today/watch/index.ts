import { defineAnalysis } from "../../analysis";
import { watchFields } from "./settings";

export default defineAnalysis({
  name: "watch",
  summary: "The watchlist: each bank's recent losses, volatility and leverage against its own past, and what changed",
  fields: watchFields,
  scope: "shortfall",
  load: () => import("./run"),
});
