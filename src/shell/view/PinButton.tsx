import type { ReactElement } from "react";
import { useStore } from "zustand";
import { pinFigure } from "../../charts/pin";
import type { Surroundings } from "../../charts/surroundings";
import type { Exhibit } from "./exhibits";

interface Props {
  surroundings: Surroundings;
  exhibit: Pick<Exhibit, "caption" | "table">;
  /** An unfinished result cannot be pinned. */
  disabled: boolean;
}

export function PinButton({ surroundings, exhibit, disabled }: Props): ReactElement {
  const { memory } = surroundings;
  const isPinned = useStore(memory, ({ pin }) => pin !== undefined);
  return (
    <button
      type="button"
      className="link"
      title={isPinned ? undefined : "Keep this result in the figure while you change the settings or the period"}
      disabled={disabled && !isPinned}
      onClick={() =>
        isPinned ? memory.setState({ pin: undefined }) : pinFigure(surroundings, exhibit.caption, exhibit.table())
      }
    >
      {isPinned ? "Unpin" : "Pin"}
    </button>
  );
}
