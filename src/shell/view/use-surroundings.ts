import { useEffect, useMemo } from "react";
import type { Surroundings } from "../../charts/surroundings";
import { wordTooltips } from "../../charts/Tooltip";
import { dayFromIso } from "../../engine/data/dates";
import { useStudy } from "../../study/store";
import { useAsOf } from "../use-data";
import { useStep } from "../use-step";

/** The study's words, events and as-of date, as charts take them. */
export function useStudySurroundings(): Surroundings {
  const { words } = useStep();
  const named = useStudy((study) => study.choices.events);
  const asOf = useAsOf();
  useEffect(() => wordTooltips(words), [words]);
  return useMemo(() => {
    const lastDay = asOf ? dayFromIso(asOf) : Infinity;
    const events = (named ?? [])
      .map(({ name, date }) => ({ name, day: dayFromIso(date) }))
      .filter(({ day }) => day <= lastDay)
      .sort((a, b) => a.day - b.day);
    return { words, events, lastDay };
  }, [words, named, asOf]);
}
