import type { ReactElement } from "react";
import { dismiss, noticeStore } from "../../study/notices";
import { forThePage } from "../wording";

export function Notices(): ReactElement {
  const { notices } = noticeStore();
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {notices.map(({ topic, text, tone = "", action }) => (
        <p key={topic} className={`notice row ${tone}`}>
          <span>{forThePage(text)}</span>
          {action && (
            <button type="button" onClick={action.run}>
              {action.label}
            </button>
          )}
          <button type="button" onClick={() => dismiss(topic)}>
            Dismiss
          </button>
        </p>
      ))}
    </section>
  );
}
