import type { Context } from "../../analysis";
import type { ReturnSample } from "../granger/sample";
import { buildDesign, type Design } from "./design";
import { fitSwitching, type SwitchingFit } from "./fit";
import { connectednessByWindow } from "./measure";
import { furtherRegressors } from "./regressors";
import type { RegimesSettings } from "./settings";
import { indexVolatility } from "./volatility";

/** From returns, the sample's or a twin's, to the fitted model. `warnings` are the measure's. */
export async function fitSample(
  context: Context,
  sample: ReturnSample,
  settings: RegimesSettings,
): Promise<{ design: Design; fit: SwitchingFit; warnings: string[] }> {
  const { dates } = sample.panel;
  const further = furtherRegressors(context.dataset, { dates, banks: sample.roles.banks }, settings);
  const { values, warnings } = await connectednessByWindow(context, sample, settings);
  const connectedness = new Float64Array(dates.length).fill(NaN);
  connectedness.set(values, settings.window - 1);
  const volatility = indexVolatility(sample);
  const design = buildDesign({ volatility, connectedness, gapReasons: warnings, further, archLags: settings.archLags });
  return { design, fit: await fitSwitching(context, design, settings), warnings };
}
