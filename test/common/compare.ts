import type { CommonCase } from "../common-case";

export default {
  settings: {
    // Not seven on either question, as a list of seven is taken to be by bank.
    methods: "spillover,quantilogram,tail,granger,covariance,covar,mes,srisk",
    methodSettings:
      "quantilogram.test=chi-square,rolling.step=50,comovement.step=50,shortfall-rolling.step=200,regimes.starts=1",
  },
  // One of its indices climbs a likelihood.
  tolerance: 1e-4,
  // Sorted by size, with ties in the file's order.
  orderDependent: ["disagreements"],
} satisfies CommonCase;
