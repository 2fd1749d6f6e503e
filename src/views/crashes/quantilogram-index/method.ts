import type { MethodNote } from "../../../shell/view/exhibits";
import { TAIL_METHOD } from "../quantilogram/method";

export const INDEX_METHOD: MethodNote = {
  steps: [
    "The crash network is estimated on every run of consecutive calendar quarters, with the banks that cover it and their weights on its last date. The index is the network's score as a percentage of the largest score of any window.",
    "A window is above the market if its score exceeds its twins' mean by more than any twin's does in any window. That is a guide and no test: it marked a window in up to 17% of markets where no bank affects another. So banks are ranked only if a lead also passes its test over the whole sample.",
    ...TAIL_METHOD.steps,
  ],
  departures: [
    "The index uses the chi-square test unless you choose otherwise: in windows this short, the bootstrap with Bonferroni's correction leaves almost no link.",
    ...TAIL_METHOD.departures,
  ],
  sources: TAIL_METHOD.sources,
};
