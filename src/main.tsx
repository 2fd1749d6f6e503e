import "@fontsource-variable/inter/wght.css";
import { createRoot } from "react-dom/client";
import { App } from "./shell/frame/App";
import { workOffline } from "./shell/frame/offline";
import { loadView } from "./shell/frame/ViewHost";
import "./shell/styles/base.css";
import "./shell/styles/controls.css";
import "./shell/styles/frame.css";
import "./shell/styles/view.css";
import { workerPool } from "./study/computation";
import { startSession } from "./study/session";
import { VIEWS } from "./views/registry";

void startSession().then(workOffline);
workerPool();
// Ready before the data are, so that the first drawing of the page starts its jobs. The view reports a failure.
void loadView(VIEWS[0]).catch(() => undefined);
createRoot(document.getElementById("root") ?? document.body).render(<App views={VIEWS} />);
