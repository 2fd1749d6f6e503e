import { useEffect, type ReactElement } from "react";
import { ThemeContext } from "../../charts/colours";
import { highlightStore } from "../../charts/highlight";
import { hideTooltip, Tooltip } from "../../charts/Tooltip";
import { currentStudy, setChoices, studyStore, useStudy } from "../../study/store";
import { FRONT_VIEW } from "../../study/study";
import { usePublished } from "../../study/use-published";
import { FrontContext } from "../front/context";
import { useStep } from "../use-step";
import type { ViewEntry } from "../view/entry";
import { Notices } from "./Notices";
import { Rail, showView } from "./Rail";
import { useTheme } from "./theme";
import { TopBar } from "./TopBar";
import { ViewHost } from "../view/ViewHost";

/** It stands in the rail like a view, but shows the others' figures, so it is no part of reports. */
const FRONT: ViewEntry = {
  id: FRONT_VIEW,
  title: "Front page",
  question: "What is this study?",
  section: "Start",
  order: 0,
  load: () => import("../front/FrontPage"),
};

/** Charts know nothing of the study, so the bank picked in them is copied to it and back. */
function usePickInStudy(): void {
  const picked = useStudy((study) => study.choices.picked);
  useEffect(() => highlightStore.setState({ picked }), [picked]);
  useEffect(
    () =>
      highlightStore.subscribe((state, before) => {
        if (state.picked !== before.picked && state.picked !== currentStudy().choices.picked)
          setChoices({ picked: state.picked });
      }),
    [],
  );
}

function Workspace({ views }: { views: ViewEntry[] }): ReactElement {
  const { words } = useStep();
  const id = useStudy((study) => study.choices.view);
  const title = useStudy((study) => study.choices.title);
  const isDescribed = useStudy(({ choices }) => Boolean(choices.title || choices.notes || choices.front));
  const hasFront = usePublished() !== undefined || isDescribed || id === FRONT_VIEW;
  const credit = useStudy((study) => study.source.credit);
  const listed = hasFront ? [FRONT, ...views] : views;
  const view = listed.find((candidate) => candidate.id === id) ?? views[0];
  usePickInStudy();
  useEffect(() => {
    document.title = [view !== FRONT && view.title, title, "Spillscope"].filter(Boolean).join(" · ");
    highlightStore.setState({ hovered: undefined });
    hideTooltip();
  }, [view, title]);
  return (
    <div className="workspace">
      <Rail views={listed} current={view} />
      <main data-view={view.id}>
        {view !== FRONT && <h1>{words(view.question)}</h1>}
        <FrontContext value={{ views, onView: showView }}>
          <ViewHost view={view} />
        </FrontContext>
        {credit && <footer className="hint">{`Data: ${credit}`}</footer>}
      </main>
    </div>
  );
}

export function App({ views }: { views: ViewEntry[] }): ReactElement {
  const [theme, setTheme] = useTheme();
  const isOpen = studyStore(({ study }) => study !== undefined);
  return (
    <ThemeContext value={theme}>
      {isOpen && <TopBar views={views} theme={theme} onTheme={setTheme} />}
      <Notices />
      {isOpen ? <Workspace views={views} /> : <p className="opening">Opening Spillscope…</p>}
      <Tooltip />
    </ThemeContext>
  );
}
