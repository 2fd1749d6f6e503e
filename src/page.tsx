import { createRoot } from "react-dom/client";
import { App } from "./shell/frame/App";
import { workOffline } from "./shell/frame/offline";
import { loadView } from "./shell/view/ViewHost";
import { startSession } from "./study/session";
import { VIEWS } from "./views/registry";

void startSession().then(workOffline);
// Ready before the study is, so that the first drawing of the page starts its jobs. The view reports a failure.
void loadView(VIEWS[0]).catch(() => undefined);
createRoot(document.getElementById("root") ?? document.body).render(<App views={VIEWS} />);
