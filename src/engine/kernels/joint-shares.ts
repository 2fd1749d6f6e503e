import { roundUpToFour, systemStride, varKernel } from "./var-kernel";

type Region = "covarianceSystem" | "unitResponses" | "unitTable";
export type JointRegions = Record<Region, Float64Array>;

export function jointRoom(count: number, horizon: number): Record<Region, number> {
  const width = roundUpToFour(count);
  return {
    covarianceSystem: count * systemStride(count),
    unitResponses: horizon * count * width,
    unitTable: (count + 2) * width,
  };
}

/**
 * The percentage of each series' forecast-error variance that all the others' shocks explain together.
 * `responses` holds the generalized ones, `covarianceSystem` the inverse of Σ, and `deviations` the roots of its diagonal.
 */
export function jointShares(
  regions: JointRegions & { responses: Float64Array },
  deviations: number[],
  model: { slopes: number; stride: number; lags: number; horizon: number },
): number[] {
  const { responses, covarianceSystem, unitResponses: unit, unitTable } = regions;
  const { slopes, stride, lags, horizon } = model;
  const count = deviations.length;
  const width = roundUpToFour(count);
  for (let bank = 0; bank < count; bank++) unit[bank * width + bank] = 1;
  varKernel().exports.decompose(
    unitTable.byteOffset,
    unit.byteOffset,
    8 * width,
    slopes,
    stride,
    count,
    lags,
    horizon,
    0,
  );
  return deviations.map((_, bank) => {
    let [own, variance] = [0, 0];
    for (let step = 0; step < horizon; step++) {
      const line = (step * count + bank) * width;
      own += unit[line + bank] ** 2;
      for (let other = 0; other < count; other++) {
        variance += responses[line + other] * deviations[other] * unit[line + other];
      }
    }
    return 100 * (1 - own / (covarianceSystem[bank * systemStride(count) + count + bank] * variance));
  });
}
