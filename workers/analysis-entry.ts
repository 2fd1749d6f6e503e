import { expose } from "comlink";
// The landing view's analyses come with the worker, since fetching their parts one by one would delay its first figure.
import "../src/engine/analyses/connectedness/run";
import "../src/engine/analyses/rolling/run";
import { findAnalysis } from "../src/engine/analyses/registry";
import { createAnalysisWorker } from "./analysis-worker";

expose(createAnalysisWorker(findAnalysis));
