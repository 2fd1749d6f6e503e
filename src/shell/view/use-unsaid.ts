import { useLayoutEffect, type RefObject } from "react";
import { create } from "zustand";

/** The warnings and problems of each figure on the page. */
const saidStore = create<{ said: [figure: HTMLElement, messages: string[]][] }>(() => ({ said: [] }));

/** A figure that is folded away, or in another dialog or view, may never be seen. */
function isReadBefore(other: HTMLElement, figure: HTMLElement): boolean {
  const follows = other.compareDocumentPosition(figure) & Node.DOCUMENT_POSITION_FOLLOWING;
  return Boolean(follows && other.closest("details, dialog, .stage, main")?.contains(figure));
}

/** Those of a figure's messages that no earlier figure of its view shows. */
export function useUnsaid(frame: RefObject<HTMLElement | null>, messages: string[]): string[] {
  const own = JSON.stringify(messages);
  useLayoutEffect(() => {
    const figure = frame.current;
    if (!figure || own === "[]") return;
    saidStore.setState(({ said }) => ({ said: [...said, [figure, JSON.parse(own) as string[]]] }));
    return () => saidStore.setState(({ said }) => ({ said: said.filter(([other]) => other !== figure) }));
  }, [frame, own]);
  const unsaid = saidStore(({ said }) => {
    const earlier = said.flatMap(([other, texts]) =>
      frame.current && isReadBefore(other, frame.current) ? texts : [],
    );
    return JSON.stringify(messages.filter((message) => !earlier.includes(message)));
  });
  return JSON.parse(unsaid) as string[];
}
