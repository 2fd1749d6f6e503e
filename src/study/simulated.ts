import { inDataWorker } from "../../workers/data-client";
import { CRISES } from "../engine/simulated/banks";
import { NO_CHOICES, type Study } from "./study";

export async function simulatedStudy(): Promise<Study> {
  const { banks, ...data } = await inDataWorker("simulate", []);
  const periods = [
    { name: "First crisis", from: CRISES[0].from, to: CRISES[0].to },
    { name: "Calm", from: "2017-01-01", to: "2019-12-31" },
    { name: "Second crisis", from: CRISES[1].from, to: CRISES[1].to },
  ];
  const choices = { ...NO_CHOICES, periods, shared: { groupBy: "region" } };
  return { source: { kind: "simulated", label: "Thirty invented banks" }, data, banks, choices };
}
