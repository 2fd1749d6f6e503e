import { useEffect, useState, useSyncExternalStore } from "react";
import type { Theme } from "../../charts/colours";

const STORAGE_KEY = "spillscope.theme.v1";
const prefersDark = matchMedia("(prefers-color-scheme: dark)");

function watchSystem(onChange: () => void): () => void {
  prefersDark.addEventListener("change", onChange);
  return () => prefersDark.removeEventListener("change", onChange);
}

function storedTheme(): Theme | undefined {
  try {
    return (["light", "dark"] as const).find((theme) => theme === localStorage.getItem(STORAGE_KEY));
  } catch {
    return undefined;
  }
}

/** The system's theme, until the reader chooses one. */
export function useTheme(): [Theme, (theme: Theme) => void] {
  const system = useSyncExternalStore(watchSystem, (): Theme => (prefersDark.matches ? "dark" : "light"));
  const [chosen, setChosen] = useState(storedTheme);
  const theme = chosen ?? system;
  useEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  const choose = (next: Theme): void => {
    setChosen(next);
    try {
      localStorage.setItem(STORAGE_KEY, next);
    } catch {
      // Without storage the choice lasts for this visit.
    }
  };
  return [theme, choose];
}
