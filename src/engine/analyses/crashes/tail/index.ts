import { defineAnalysis } from "../../analysis";
import { tailFields } from "./settings";

export default defineAnalysis({
  name: "tail",
  summary: "Joint crashes of every pair of banks, and parents set against neighbours",
  fields: tailFields,
  cost: ({ banks, dates }) => ({ seconds: banks * banks * (4e-9 * dates + 1e-5) }),
  load: () => import("./run"),
});
