import { defineAnalysis } from "../../analysis";
import { likelyModel, OPERATIONS_PER_SECOND } from "../connectedness/cost";
import { gridOf, operationsPerSample } from "./grid";
import { sensitivityFields } from "./settings";

const COARSE = { windowsSampled: 8, floorDraws: 1 };

export default defineAnalysis({
  name: "sensitivity",
  summary: "The range of the total and of each bank's rank over a grid of lags, horizons, windows and decompositions",
  fields: sensitivityFields,
  scope: "connectedness",
  cost: ({ banks, dates }, settings) => {
    const { windowsSampled, floorDraws } = settings;
    const model = likelyModel(settings);
    const grid = gridOf(settings, model);
    let operations = 0;
    for (const lags of grid.lags) {
      for (const window of grid.window.filter((length) => !length || length < dates)) {
        const samples = (window ? windowsSampled : 1) + floorDraws;
        operations += samples * operationsPerSample(banks, window ?? dates, { ...model, lags }, grid);
      }
    }
    const coarser = {
      windowsSampled: Math.min(windowsSampled, COARSE.windowsSampled),
      floorDraws: Math.min(floorDraws, COARSE.floorDraws),
    };
    const isCoarse = coarser.windowsSampled === windowsSampled && coarser.floorDraws === floorDraws;
    return { seconds: operations / OPERATIONS_PER_SECOND, coarser: isCoarse ? undefined : coarser };
  },
  directed: true,
  load: () => import("./run"),
});
