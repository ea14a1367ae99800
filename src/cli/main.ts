#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { mayRunOutOfMemory, runWatched } from "./watch-memory";

// A command is soon over. So V8 should compile each pattern once, and give young objects their room at once.
setFlagsFromString("--no-regexp-tier-up");
setFlagsFromString("--semi-space-growth-factor=16");

if (mayRunOutOfMemory(process.argv.slice(2))) process.exitCode = await runWatched();
else await import("./program");
