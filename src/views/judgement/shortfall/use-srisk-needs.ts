import { sriskNeeds } from "../../../engine/analyses/yardsticks";
import { useStudy } from "../../../study/store";

export interface SriskNeeds {
  /** Why there is no SRISK, for its own panel. */
  message?: string;
  /** A result's other warnings. */
  otherWarnings(result: { warnings: string[] }): string[];
}

export function useSriskNeeds(): SriskNeeds {
  const message = useStudy(({ data }) => sriskNeeds(data));
  return { message, otherWarnings: ({ warnings }) => warnings.filter((warning) => warning !== message) };
}
