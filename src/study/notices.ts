import { create } from "zustand";

export interface Notice {
  /** A new notice replaces the one with its topic. */
  topic: string;
  text: string;
  tone?: "warning" | "problem";
  action?: { label: string; run(): void };
}

export const noticeStore = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function dismiss(topic: string): void {
  noticeStore.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.topic !== topic) }));
}

export function notify(notice: Notice): void {
  noticeStore.setState(({ notices }) => ({
    notices: [...notices.filter(({ topic }) => topic !== notice.topic), notice],
  }));
}
