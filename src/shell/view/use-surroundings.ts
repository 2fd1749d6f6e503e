import { useContext, useEffect, useMemo, useState } from "react";
import { newMemory, type Surroundings } from "../../charts/surroundings";
import { wordTooltips } from "../../charts/Tooltip";
import { dayFromIso } from "../../engine/data/dates";
import { currentStudy, useStudy } from "../../study/store";
import { useAsOf } from "../use-data";
import { useStep } from "../use-step";
import { CollectorContext } from "./exhibits";

/** For as long as a data set is open, so that a pin outlasts a visit to another view. */
const memories = new WeakMap<object, Map<string, Surroundings["memory"]>>();

function memoryOf(data: object, figure: string): Surroundings["memory"] {
  const ofData = memories.get(data) ?? new Map<string, Surroundings["memory"]>();
  const memory = ofData.get(figure) ?? newMemory();
  memories.set(data, ofData.set(figure, memory));
  return memory;
}

/** The study's words, events and as-of date as charts take them, and the memory of the figure with this title. */
export function useStudySurroundings(title: string): Surroundings {
  const { words } = useStep();
  const named = useStudy((study) => study.choices.events);
  const asOf = useAsOf();
  const data = useStudy((study) => study.data);
  const isGathered = useContext(CollectorContext) !== undefined;
  // A title may change with the settings, and the figure is still the same.
  const [figure] = useState(() => `${currentStudy().choices.view}\n${title}`);
  const memory = useMemo(() => (isGathered ? newMemory() : memoryOf(data, figure)), [isGathered, data, figure]);
  const [charts] = useState<Surroundings["charts"]>(() => new Map());
  useEffect(() => wordTooltips(words), [words]);
  return useMemo(() => {
    const lastDay = asOf ? dayFromIso(asOf) : Infinity;
    const events = (named ?? [])
      .map(({ name, date }) => ({ name, day: dayFromIso(date) }))
      .filter(({ day }) => day <= lastDay)
      .sort((a, b) => a.day - b.day);
    return { words, events, lastDay, memory, charts };
  }, [words, named, asOf, memory, charts]);
}
