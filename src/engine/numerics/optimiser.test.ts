import { describe, expect, it } from "vitest";
import { minimise, numericalHessian } from "./optimiser";

const rosenbrock = ([x, y]: number[]): number => (1 - x) ** 2 + 100 * (y - x * x) ** 2;
const rosenbrockSlopes = ([x, y]: number[]): number[] => [-2 * (1 - x) - 400 * x * (y - x * x), 200 * (y - x * x)];

describe("minimise", () => {
  it.each([undefined, rosenbrockSlopes])("finds the floor of Rosenbrock's valley (gradient %#)", (gradient) => {
    const { point, converged } = minimise(rosenbrock, [-1.2, 1], { gradient });
    expect(converged).toBe(true);
    expect(point[0]).toBeCloseTo(1, 5);
    expect(point[1]).toBeCloseTo(1, 5);
  });

  it("steps back from where the objective is undefined", () => {
    const { point, converged } = minimise(([x]) => 50 * x - Math.log(x), [0.9]);
    expect(converged).toBe(true);
    expect(point[0]).toBeCloseTo(0.02, 6);
  });

  it("reports no convergence when cut short, without a minimum, or from an undefined start", () => {
    expect(minimise(rosenbrock, [-1.2, 1], { maxIterations: 3 }).converged).toBe(false);
    expect(minimise(([x]) => x, [0]).converged).toBe(false);
    expect(minimise(([x]) => Math.log(x), [-1]).converged).toBe(false);
  });
});

describe("numericalHessian", () => {
  it("matches the second derivatives", () => {
    const hessian = numericalHessian(rosenbrock, [1, 1]).flat();
    [802, -400, -400, 200].forEach((expected, index) => expect(hessian[index]).toBeCloseTo(expected, 3));
  });
});
