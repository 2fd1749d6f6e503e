import { create } from "zustand";

/** `dropped` are files waiting for the dialog to take them. With `updating` it starts by updating the prices. */
export const loadStore = create<{ open: boolean; dropped: File[]; updating?: boolean }>(() => ({
  open: false,
  dropped: [],
}));

export function openLoadDialog(dropped: File[] = []): void {
  loadStore.setState({ open: true, dropped });
}

export function closeLoadDialog(): void {
  loadStore.setState({ open: false, dropped: [], updating: false });
}

export function openToUpdate(): void {
  loadStore.setState({ open: true, dropped: [], updating: true });
}

/** Files dropped anywhere on the page go to the dialog, unless a file input takes them itself. */
export function acceptDrops(): () => void {
  const isOurs = (event: DragEvent): boolean =>
    Boolean(event.dataTransfer?.types.includes("Files")) &&
    !(event.target instanceof HTMLInputElement && event.target.type === "file");
  const listening = new AbortController();
  addEventListener("dragover", (event) => isOurs(event) && event.preventDefault(), listening);
  addEventListener(
    "drop",
    (event) => {
      if (!isOurs(event)) return;
      event.preventDefault();
      openLoadDialog([...(event.dataTransfer?.files ?? [])]);
    },
    listening,
  );
  return () => listening.abort();
}
