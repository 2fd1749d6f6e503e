import { expose } from "comlink";
/* eslint-disable spillscope/folders -- The landing view's analyses come with the worker, since fetching their parts one by one would delay its first figure. */
import "../src/engine/analyses/spillovers/connectedness/run";
import "../src/engine/analyses/spillovers/rolling/run";
import "../src/engine/analyses/today/briefing/run";
import "../src/engine/analyses/today/watch/run";
/* eslint-enable spillscope/folders */
import { findAnalysis } from "../src/engine/analyses/registry";
import { createAnalysisWorker } from "./analysis-worker";

expose(createAnalysisWorker(findAnalysis));
