#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { mayRunOutOfMemory, runWatched } from "./watch-memory";

// A command is short-lived, so V8 should compile each regular expression once, inline little and grow its young heap quickly.
setFlagsFromString("--no-regexp-tier-up");
setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
setFlagsFromString("--semi-space-growth-factor=16");

if (mayRunOutOfMemory(process.argv.slice(2))) void runWatched().then((code) => (process.exitCode = code));
else void import("./program").then(({ run }) => run());
