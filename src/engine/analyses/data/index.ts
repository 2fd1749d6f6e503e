export { default as check } from "./check";
export { default as describe } from "./describe";
export { default as period } from "./period";
export { default as sample } from "./sample";

export type { CheckResult } from "./check/run";
export type { Alternative, PeriodResult } from "./period/run";
export type { DescribeResult, SeriesStatistics } from "./describe/run";
