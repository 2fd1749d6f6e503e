import type { Dataset } from "../../src/engine/data/dataset";
import { createRandom } from "../../src/engine/numerics/random";
import type { BenchCase } from "../case";
import { benchPrices } from "../panels";

const BANKS = 42;
const CONTROLS = ["B42", "B43", "B44", "B45", "B46"];
/** Prices enough for 6,000 windows of returns. */
const pricesFor = (window: number): Dataset => benchPrices(BANKS + CONTROLS.length, 6000 + window);

/** Each control lacks one price in fifty. */
function withGapsInControls(data: Dataset): Dataset {
  const random = createRandom(2);
  const columns = data.panel.columns.map((column, index) =>
    index < BANKS ? column : column.map((price) => (random() < 0.02 ? NaN : price)),
  );
  return { ...data, panel: { ...data.panel, columns } };
}

const name = "comovement: 42 banks, 5 controls, 6,000 windows";
const measures = { analysis: "comovement", settings: { controls: CONTROLS }, target: 15.8 };

export default [
  { ...measures, name, data: () => pricesFor(63) },
  { ...measures, name: `${name}, gaps in the controls`, data: () => withGapsInControls(pricesFor(63)) },
  { ...measures, name: `${name} of a year`, settings: { controls: CONTROLS, window: 256 }, data: () => pricesFor(256) },
  {
    name: "regimes: 6,000 days, with the measure of 42 banks",
    analysis: "regimes",
    settings: { controls: CONTROLS },
    data: () => pricesFor(64),
    target: 10.5,
  },
  {
    name: "regimes: 6,000 days, and a noise floor of 99 refits",
    analysis: "regimes",
    settings: { controls: CONTROLS, placebo: 99 },
    data: () => pricesFor(64),
    aim: 6,
    runs: 1,
  },
] satisfies BenchCase[];
