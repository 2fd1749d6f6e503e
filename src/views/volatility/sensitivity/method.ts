import type { MethodNote } from "../../../shell/view/exhibits";
import { BETHLENDI_SZABO, DIEBOLD_YILMAZ } from "../connectedness/method";

export const SENSITIVITY_METHOD: MethodNote = {
  steps: [
    "The spillover table is estimated for every combination of lags, horizon, window, decomposition and approach that can be run, with the study's estimator and one set of banks. A run with a window is the mean over evenly spaced windows, which end on the same dates for every length; the whole period is one fit. Banks are ranked by net spillover, the largest first.",
    "To see how much a setting matters, runs that differ in it alone are put into a set S. Its effect on the TVC, or on a bank's rank, is the mean over these sets of",
    { formula: String.raw`\max_{r \in S} x_r - \min_{r \in S} x_r` },
    "Each run is repeated on a few market twins, and on series rotated in time, which are unrelated. More lags and shorter windows raise both, and with them the TVC.",
  ],
  departures: [
    "Bethlendi and Szabó vary only the window, and compare only the TVC.",
    "These are ranges over choices, not sampling error, and they depend on the grid. The Spillovers view gives bootstrap intervals.",
  ],
  sources: [BETHLENDI_SZABO, DIEBOLD_YILMAZ],
};
