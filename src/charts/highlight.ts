import { create } from "zustand";

/** A bank, group or other named thing in a figure. Things with one `id` are marked together in all figures. */
export interface Item {
  id: string;
  label: string;
  /** Used where the label does not fit. */
  short?: string;
  /** Drawn as a small key beside the label: a bank's group, say. */
  colour?: string;
}

/** Items with a short label or a colour bear the user's own names, which stay as they are. */
export function reworded<Named extends Item>(items: Named[], words: (text: string) => string): Named[] {
  return items.map((item) => (item.short || item.colour ? item : { ...item, label: words(item.label) }));
}

export const highlightStore = create<{ hovered?: string; picked?: string }>(() => ({}));

/** The hovered item, or else the picked one. */
export function useMarked(): string | undefined {
  return highlightStore(({ hovered, picked }) => hovered ?? picked);
}

export function hover(id: string | undefined): void {
  if (highlightStore.getState().hovered !== id) highlightStore.setState({ hovered: id });
}

export function togglePick(id: string): void {
  highlightStore.setState(({ picked }) => ({ picked: picked === id ? undefined : id }));
}

export function marking(id: string): Record<"onPointerEnter" | "onPointerLeave" | "onClick", () => void> {
  return { onPointerEnter: () => hover(id), onPointerLeave: () => hover(undefined), onClick: () => togglePick(id) };
}
