import { registerSW } from "virtual:pwa-register";
import { notify } from "../../study/notices";
import { PUBLISHED_FILE } from "../../study/study-file";

/** As in vite.config.ts. These files can change without a new build, so they are cached apart from it. */
const EDITABLE = { cache: "spillscope-editable", files: [PUBLISHED_FILE, "catalogue.json"] };
/** Leaves the first figure the network and the processor. */
const DELAY_MS = 2500;

function register(): void {
  // A new version waits for the reader's word, so that a running page never loses the files it still needs.
  const update = registerSW({
    onNeedRefresh: () =>
      notify({
        topic: "version",
        text: "A new version of Spillscope is ready. Your study stays as it is.",
        action: { label: "Reload", run: () => void update() },
      }),
    onRegisteredSW: (_, registration) =>
      registration &&
      void caches
        .open(EDITABLE.cache)
        .then((cache) => cache.addAll(EDITABLE.files))
        .catch(() => undefined),
  });
}

export function workOffline(): void {
  setTimeout(register, DELAY_MS);
}
