import "@fontsource-variable/inter/wght.css";
import "./shell/styles/base.css";
import "./shell/styles/controls.css";
import "./shell/styles/frame.css";
import "./shell/styles/view.css";
import { simulatedData, workerPool } from "./study/workers";

// This script is small, so the workers start and make their data while the page's own is still being fetched and read.
void simulatedData().catch(() => undefined);
workerPool();
void import("./page");
