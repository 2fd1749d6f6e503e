import type { ReactElement } from "react";
import { dayFromIso, isoFromDay } from "../../engine/data/dates";
import { setChoices, useStudy } from "../../study/store";
import type { NamedEvent } from "../../study/study";
import { Dialog } from "../controls/Dialog";
import { DraftInput } from "../controls/inputs";
import { useData } from "../use-data";

/** As many as a stored study may hold. */
const MOST_EVENTS = 200;
const PARTS = { name: "Name", date: "Date" } as const;

export default function EventsDialog({ onClose }: { onClose(): void }): ReactElement {
  const events = useStudy((study) => study.choices.events) ?? [];
  const days = useData().panel.dates;
  const edit = (index: number, changes: Partial<NamedEvent>): string | undefined => {
    const edited = { ...events[index], ...changes };
    if (edited.name === "") return "Give the event a name.";
    if (Number.isNaN(dayFromIso(edited.date))) return "Write the date as YYYY-MM-DD.";
    setChoices({ events: events.with(index, edited) });
  };
  const added = { name: `Event ${events.length + 1}`, date: isoFromDay(days[days.length - 1]) };
  return (
    <Dialog title="Events" onClose={onClose}>
      <p className="hint">Every chart over time marks these. They change no number.</p>
      {events.map((event, index) => (
        <p key={index} className="row">
          {(["name", "date"] as const).map((part) => (
            <DraftInput
              key={part}
              name={`${PARTS[part]} of event ${index + 1}`}
              value={event[part]}
              onCommit={(text) => edit(index, { [part]: text.trim() })}
            />
          ))}
          <button
            type="button"
            aria-label={`Remove ${event.name}`}
            onClick={() => setChoices({ events: events.toSpliced(index, 1) })}
          >
            Remove
          </button>
        </p>
      ))}
      <p className="row">
        <button
          type="button"
          className="primary"
          disabled={events.length >= MOST_EVENTS}
          onClick={() => setChoices({ events: [...events, added] })}
        >
          Add an event
        </button>
      </p>
    </Dialog>
  );
}
