import "@fontsource-variable/inter/wght.css";
import { createRoot } from "react-dom/client";
import { App } from "./shell/frame/App";
import { workOffline } from "./shell/frame/offline";
import "./shell/styles/base.css";
import "./shell/styles/controls.css";
import "./shell/styles/frame.css";
import "./shell/styles/view.css";
import { workerPool } from "./study/computation";
import { startSession } from "./study/session";
import { VIEWS } from "./views/registry";

void startSession().then(workOffline);
workerPool();
// Fetched while the data are made, not after. Its view reports a failure.
if (!location.hash) void VIEWS[0].load().catch(() => undefined);
createRoot(document.getElementById("root") ?? document.body).render(<App views={VIEWS} />);
