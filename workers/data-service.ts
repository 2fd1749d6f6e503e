import type { Dataset } from "../src/engine/data/dataset";

/** Work on data that is not an analysis. Each method loads its own code, to keep the first visit small. */
export const dataService = {
  async simulate(): Promise<Dataset> {
    return (await import("../src/engine/simulated/system")).simulatedSystem();
  },
};

export type DataService = typeof dataService;
