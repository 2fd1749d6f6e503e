import type { MethodNote } from "../../../shell/view/exhibits";

export const COMPARE_METHOD: MethodNote = {
  steps: [
    "Every method runs with the settings of its own view, on the chosen banks. Rankings use the chosen period; indices use all dates, and the period zooms them. The VaR spillover is meant for groups, so it starts switched off; switched on, it takes each bank as its own group.",
    "Each method ranks the n banks that it covers, from 1 for the highest value. A rank becomes a standing that does not depend on n, and the consensus ranks the banks by their mean standing. A bank needs a rank from at least half of the methods.",
    "Two questions are kept apart. Who is vulnerable takes what a bank receives and its own losses: net volatility and tail risk received, Granger links in, volatility, MES and SRISK. Who matters takes the rest. A method whose result cannot be told from noise has no vote in either.",
    { formula: String.raw`\text{standing} = 100\,\frac{n - \text{rank} + \tfrac12}{n}` },
    "The ranks are not tested. The claim that a bank matters more than its tie to the market explains has a test of its own: the bank's same-day volatility, next-day return and next-day crash correlations with the others, against 99 market twins.",
    "The track record repeats the rankings at each past quarter-end on what was known then, and correlates them with each bank's loss of price over the next year. Four quarters count as one observation in its intervals.",
    "Indices are standardised or rebased over the dates in view. A pair is correlated over the months (or, under three years, the weeks) in which both have a value, taking the last of each. With their autocorrelations ρ, unrelated indices stay 95% of the time within",
    { formula: String.raw`\pm 1.96\sqrt{\frac{1 + 2\sum_{k=1}^{n/4} \rho_a(k)\,\rho_b(k)}{n}}` },
  ],
  departures: [
    "Baumöhl et al. draw each index as its percentage change from the first date, which is the rebased scale less 100. The default here is standardised, because a base near zero makes one index dwarf the rest.",
    "The consensus is ours. It weighs every method alike, though several measure much the same thing and some are weighted by size.",
  ],
  sources: [
    "Baumöhl, E., Bouri, E., Hoang, T.-H.-V., Shahzad, S. J. H. and Výrost, T. (2022). Measuring systemic risk in the global banking sector: a cross-quantilogram network approach. Economic Modelling.",
  ],
};
