#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { requireCached } from "./code-cache";
import { mayRunOutOfMemory, runWatched } from "./watch-memory";

/** Built beside this file. Under a name, the bundler does not take it for an asset. */
const PROGRAM = "./program.cjs";

// A command is soon over. So V8 should compile each pattern once, inline little, and give young objects their room at once.
setFlagsFromString("--no-regexp-tier-up");
setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
setFlagsFromString("--semi-space-growth-factor=16");

if (mayRunOutOfMemory(process.argv.slice(2))) void runWatched().then((code) => (process.exitCode = code));
else void (requireCached(fileURLToPath(new URL(PROGRAM, import.meta.url))) as typeof import("./program")).run();
