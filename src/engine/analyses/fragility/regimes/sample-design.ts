import type { Context } from "../../analysis";
import type { ReturnSample } from "../granger/sample";
import { buildDesign, type Design } from "./design";
import { connectednessByWindow } from "./measure";
import { furtherRegressors } from "./regressors";
import type { RegimesSettings } from "./settings";
import { indexVolatility } from "./volatility";

/** From returns, the sample's or a twin's, to the model's columns. */
export async function designOf(context: Context, sample: ReturnSample, settings: RegimesSettings): Promise<Design> {
  const { dates } = sample.panel;
  const further = furtherRegressors(context.dataset, { dates, banks: sample.roles.banks }, settings);
  const { values, warnings } = await connectednessByWindow(context, sample, settings);
  const connectedness = new Float64Array(dates.length).fill(NaN);
  connectedness.set(values, settings.window - 1);
  const volatility = indexVolatility(sample);
  const design = buildDesign({ volatility, connectedness, gapReasons: warnings, further, archLags: settings.archLags });
  return { ...design, warnings: [...design.warnings, ...warnings] };
}
