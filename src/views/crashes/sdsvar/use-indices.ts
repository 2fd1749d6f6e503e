import { categoryColour, usePalette } from "../../../charts/colours";
import type { Item } from "../../../charts/highlight";
import { useBanks } from "../../../shell/use-banks";
import type { StatesResult } from "./captions";

export type IndexItem = Item & { colour: string };
export type IndexNamer = (result: StatesResult) => IndexItem[];

/** Names and colours for a result's series, which are banks, the study's groups, or bands of a number. */
export function useIndices(): IndexNamer {
  const banks = useBanks();
  const palette = usePalette();
  return ({ series, settings }) =>
    series.map((name, index) => {
      if (settings.splitBy) {
        const short = /^(Band \d+|\w+)/.exec(name)?.[0];
        return { id: `group:${name}`, label: name, short, colour: categoryColour(index, palette) };
      }
      return settings.groupBy
        ? { ...banks.groupItem(name), colour: banks.groupColour(name) }
        : { ...banks.item(name), colour: banks.colour(name) };
    });
}
