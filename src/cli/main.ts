#!/usr/bin/env node
import { mayRunOutOfMemory, runWatched } from "./watch-memory";

if (mayRunOutOfMemory(process.argv.slice(2))) void runWatched().then((code) => (process.exitCode = code));
else void import("./program").then(({ run }) => run());
