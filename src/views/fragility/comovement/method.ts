import type { MethodNote } from "../../../shell/view/exhibits";
import { GRANGER_METHOD, GRANGER_STEPS, LEDOIT_WOLF_STEPS, TWIN_STEP } from "../granger/method";

export const COMOVEMENT_METHOD: MethodNote = {
  steps: [
    "Each window of consecutive dates uses the banks that are complete and not constant in it, less the benchmark's return if there is one. The first measure is the largest eigenvalue of their correlation matrix R over the number of banks.",
    { formula: String.raw`\gamma_{\text{pca}} = \lambda_{\max}(R) / N` },
    ...LEDOIT_WOLF_STEPS,
    "The second measure is that matrix's mean off the diagonal. The third is the density of the Granger network: its links over N(N − 1).",
    ...GRANGER_STEPS,
    `${TWIN_STEP} The twins are measured in four windows a window's length.`,
    "For unrelated banks, each bank is rotated in time by its own random offset, which keeps its dynamics and removes every link, and the measures are taken again in random windows.",
  ],
  departures: [...GRANGER_METHOD.departures.slice(0, 2), "The paper does not set its measures against chance."],
  sources: GRANGER_METHOD.sources,
};
