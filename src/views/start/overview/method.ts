import type { MethodNote } from "../../../shell/view/exhibits";
import { DIEBOLD_YILMAZ } from "../../volatility/connectedness/method";

export const TODAY_METHOD: MethodNote = {
  steps: [
    "The watchlist takes each bank on its own dates. Its order adds up three ranks: the loss over 20 days, the fall from the highest of 250 prices, and volatility, which weights the log returns r by their age:",
    { formula: String.raw`\sigma_t = \sqrt{252\,v_t}, \qquad v_t = 0.94\,v_{t-1} + 0.06\,r_t^2` },
    "A bank is outside its usual range when one of those three is worse than the worse quartile of its own past by over 1.5 times the distance between the quartiles, or its day's or week's loss by over 3 times. That needs a year of prices, and describes rather than tests. A date is calm when no bank is outside.",
    "The system's level and senders come from the Spillovers view's model, fitted to the last 250 days of the banks that traded throughout. They are tested against market twins, which keep the market's moves and turbulent spells and break every other tie. On one year these tests find less than in the longer runs quoted below. A change is ordinary if it lies within the middle 90% of the last five years' changes over the same span.",
  ],
  departures: [],
  sources: [DIEBOLD_YILMAZ],
};
