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

workerPool();
void startSession().then(workOffline);
createRoot(document.getElementById("root") ?? document.body).render(<App views={VIEWS} />);
