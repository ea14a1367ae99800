#!/usr/bin/env node
import { mayRunOutOfMemory, runWatched } from "./watch-memory";

if (mayRunOutOfMemory(process.argv.slice(2))) process.exitCode = await runWatched();
else await import("./program");
