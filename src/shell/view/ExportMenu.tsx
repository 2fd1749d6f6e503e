import { useEffect, useRef, useState, type ComponentType, type ReactElement } from "react";
import { notify } from "../../study/notices";
import type { ExportChoicesProps } from "./export/ExportChoices";

type Props = Omit<ExportChoicesProps, "onDone"> & { disabled: boolean };

/** A figure's one Export menu. Its choices, and all the code that writes files, load when it is first opened. */
export function ExportMenu({ disabled, ...offered }: Props): ReactElement {
  const [menu, setMenu] = useState<{ Choices: ComponentType<ExportChoicesProps> }>();
  const box = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const open = (): void =>
    void import("./export/ExportChoices").then(
      ({ ExportChoices }) => setMenu({ Choices: ExportChoices }),
      () =>
        notify({ topic: "export", tone: "problem", text: "The Export menu could not be fetched. Reload the page." }),
    );
  const close = (): void => {
    setMenu(undefined);
    button.current?.focus();
  };
  useEffect(() => {
    if (!menu) return;
    const leave = ({ target }: Event): void => {
      if (!box.current?.contains(target as Node)) setMenu(undefined);
    };
    for (const type of ["pointerdown", "focusin"]) document.addEventListener(type, leave);
    return () => ["pointerdown", "focusin"].forEach((type) => document.removeEventListener(type, leave));
  }, [menu]);
  return (
    <div ref={box} className="export-menu" onKeyDown={({ key }) => key === "Escape" && close()}>
      <button
        ref={button}
        type="button"
        className="link"
        aria-expanded={Boolean(menu)}
        disabled={disabled}
        onClick={menu ? close : open}
      >
        Export
      </button>
      {menu && !disabled && <menu.Choices {...offered} onDone={close} />}
    </div>
  );
}
