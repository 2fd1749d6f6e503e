import { sampleFields } from "../../../sample/settings";
import { seriesField } from "../../../settings/fields";
import { defineAnalysis } from "../../analysis";

const { asOf, series, market, bankIndex, controls, frequency, to } = sampleFields;

export const peersFields = {
  ...{ asOf, series, market, bankIndex, controls, frequency, to },
  bank: seriesField({ label: "Bank", help: "The bank to set beside the others.", absent: "the first" }),
};

export default defineAnalysis({
  name: "peers",
  summary: "One bank's last year beside the other banks': its price, and whom it moved with",
  fields: peersFields,
  load: () => import("./run"),
});
