import { defineAnalysis } from "../../analysis";
import { likelyModel, OPERATIONS_PER_SECOND } from "../connectedness/cost";
import { ignoredByModel } from "../connectedness/ignores";
import { blocksOf, gridOf, operationsPerSample } from "./grid";
import { sensitivityFields } from "./settings";

const COARSE = { windowsSampled: 8, floorDraws: 1 };

export default defineAnalysis({
  name: "sensitivity",
  summary:
    "The range of the total and of each bank's rank over a grid of lags, horizons, windows, decompositions and approaches",
  fields: sensitivityFields,
  scope: "connectedness",
  cost: ({ banks, dates }, settings) => {
    const { windowsSampled, floorDraws, twinDraws, asymmetry } = settings;
    const model = likelyModel(settings);
    let operations = 0;
    for (const block of blocksOf(gridOf(settings, model), model).filter(({ window }) => !window || window < dates)) {
      const starts = block.window ? windowsSampled : 1;
      const samples = starts * (asymmetry ? 3 : 1) + floorDraws + (twinDraws && Math.max(starts, twinDraws));
      operations += samples * operationsPerSample(banks, block.window ?? dates, block);
    }
    const coarser = {
      windowsSampled: Math.min(windowsSampled, COARSE.windowsSampled),
      floorDraws: Math.min(floorDraws, COARSE.floorDraws),
    };
    const isCoarse = coarser.windowsSampled === windowsSampled && coarser.floorDraws === floorDraws;
    return { seconds: operations / OPERATIONS_PER_SECOND, coarser: isCoarse ? undefined : coarser };
  },
  ignores: (settings) => {
    const tried = [settings.approach, ...settings.approachGrid];
    const horizon = tried.every((name) => name === "r-squared") && "the R² approach forecasts nothing";
    return {
      ...{ ...ignoredByModel(settings), horizon, horizonGrid: horizon },
      decompositionGrid:
        !tried.includes("diebold-yilmaz") && "only the diebold-yilmaz approach has other decompositions",
      seed: settings.floorDraws + settings.twinDraws === 0 && "nothing is drawn without --floor-draws or --twin-draws",
    };
  },
  directed: true,
  load: () => import("./run"),
});
