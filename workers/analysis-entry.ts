import { expose } from "comlink";
import { findAnalysis } from "../src/engine/analyses/registry";
import { createAnalysisWorker } from "./analysis-worker";

expose(createAnalysisWorker(findAnalysis));
