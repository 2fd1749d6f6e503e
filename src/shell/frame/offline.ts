import { ownRecord } from "../../study/autosave";
import { notify } from "../../study/notices";
import { PUBLISHED_FILE } from "../../study/study-file";

/** As in vite.config.ts. These files can change without a new build, so they are cached apart from it. */
const EDITABLE = { cache: "spillscope-editable", files: [PUBLISHED_FILE, "catalogue.json"] };
/** Leaves the first figure the network and the processor. */
const DELAY_MS = 2500;

/** Reloads this tab and no other, whether the new version still waits or another tab has let it in. */
async function reload({ waiting }: ServiceWorkerRegistration): Promise<void> {
  await ownRecord();
  if (!waiting) return location.reload();
  waiting.addEventListener("statechange", () => /activated|redundant/.test(waiting.state) && location.reload());
  waiting.postMessage({ type: "SKIP_WAITING" });
}

/** A new version waits for the reader's word, so that a running page never loses the files it still needs. */
async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register("sw.js");
  const offer = (): void =>
    notify({
      topic: "version",
      text: "A new version of Spillscope is ready. Your study stays as it is.",
      action: { label: "Reload", run: () => void reload(registration) },
    });
  const watch = (): void => {
    const { installing, active } = registration;
    if (active) installing?.addEventListener("statechange", () => installing.state === "installed" && offer());
  };
  if (registration.waiting && registration.active) offer();
  watch();
  registration.addEventListener("updatefound", watch);
  await (await caches.open(EDITABLE.cache)).addAll(EDITABLE.files);
}

/** Where the browser allows no service worker, the page works all the same, only not offline. */
export function workOffline(): void {
  if (import.meta.env.PROD) setTimeout(() => void register().catch(() => undefined), DELAY_MS);
}
