import { useEffect, type ReactElement } from "react";
import { ThemeContext } from "../../charts/colours";
import { highlightStore } from "../../charts/highlight";
import { hideTooltip, Tooltip } from "../../charts/Tooltip";
import { currentStudy, setChoices, studyStore, useStudy } from "../../study/store";
import type { ViewEntry } from "../view/entry";
import { Notices } from "./Notices";
import { Rail } from "./Rail";
import { useTheme } from "./theme";
import { TopBar } from "./TopBar";
import { ViewHost } from "../view/ViewHost";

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
  const id = useStudy((study) => study.choices.view);
  const title = useStudy((study) => study.choices.title);
  const notes = useStudy((study) => study.choices.notes);
  const credit = useStudy((study) => study.source.credit);
  const view = views.find((candidate) => candidate.id === id) ?? views[0];
  usePickInStudy();
  useEffect(() => {
    document.title = [view.title, title, "Spillscope"].filter(Boolean).join(" · ");
    highlightStore.setState({ hovered: undefined });
    hideTooltip();
  }, [view, title]);
  return (
    <div className="workspace">
      <Rail views={views} current={view} />
      <main data-view={view.id}>
        {view === views[0] && (title || notes) && (
          <div className="about-study notice">
            <strong>{title}</strong>
            <p className="lines">{notes}</p>
          </div>
        )}
        <h1>{view.question}</h1>
        <ViewHost view={view} />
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
