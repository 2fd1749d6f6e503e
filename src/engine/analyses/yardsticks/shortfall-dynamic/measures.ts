import { isConstant } from "../../../data/panel";
import { normalCdf } from "../../../numerics/distributions";
import { dot, quantile, quantileOfSorted, sorted, sum } from "../../../numerics/statistics";
import { fitDcc, type Dcc } from "./dcc";
import { fitGjrGarch, type GjrGarch, type GjrGarchFit } from "./gjr-garch";

export const DAILY_MEASURES = ["volatility", "correlation", "beta", "mes", "coVaR", "deltaCoVaR"] as const;
export type DailyMeasure = (typeof DAILY_MEASURES)[number];

export interface MarketFit extends GjrGarchFit {
  probability: number;
  /** How far each date counts as one beyond the market's value at risk. They sum to one. */
  tailWeights: Float64Array;
}

export interface BankFit extends Record<DailyMeasure, Float64Array> {
  garch: GjrGarch;
  dcc: Dcc;
}

export function fitMarketTail(returns: Float64Array, probability: number, starts?: number): MarketFit {
  const fit = fitGjrGarch(returns, starts);
  const edge = quantile(fit.shocks, probability);
  const sharpness = returns.length ** (1 / 5);
  const weights = fit.shocks.map((shock) => normalCdf((edge - shock) * sharpness));
  const total = sum(weights);
  return { ...fit, probability, tailWeights: weights.map((weight) => weight / total) };
}

/** Undefined for a bank that does not move, or only as the market does. */
export function fitBank(returns: Float64Array, market: MarketFit, starts?: number): BankFit | undefined {
  if (isConstant(returns)) return undefined;
  const { model: garch, volatility, shocks: v } = fitGjrGarch(returns, starts);
  const { shocks: u, probability, tailWeights } = market;
  const dynamic = fitDcc(u, v, starts);
  if (!dynamic) return undefined;
  const { model: dcc, correlation } = dynamic;
  const apart = correlation.map((rho) => Math.sqrt(1 - rho * rho));
  const ownShocks = correlation.map((rho, row) => (v[row] - rho * u[row]) / apart[row]);
  const marketOwnShocks = correlation.map((rho, row) => (u[row] - rho * v[row]) / apart[row]);
  const [marketTail, ownTail] = [dot(tailWeights, u), dot(tailWeights, ownShocks)];
  const ascending = sorted(v);
  const [distress, median] = [probability, 0.5].map((at) => quantileOfSorted(ascending, at));
  const marketEdge = quantile(marketOwnShocks, probability);
  return {
    ...{ garch, dcc, volatility, correlation },
    beta: correlation.map((rho, row) => (rho * volatility[row]) / market.volatility[row]),
    mes: correlation.map((rho, row) => -volatility[row] * (rho * marketTail + apart[row] * ownTail)),
    coVaR: correlation.map((rho, row) => -market.volatility[row] * (rho * distress + apart[row] * marketEdge)),
    deltaCoVaR: correlation.map((rho, row) => market.volatility[row] * rho * (median - distress)),
  };
}
