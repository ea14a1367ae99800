// Loaded before a measured program, to print its peak memory in kilobytes. A module would make Node start its loader too.
const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");

// On Linux a child inherits its parent's peak in `maxRSS`, so the kernel's own figure is read where there is one.
const STATUS = "/proc/self/status";

process.on("exit", () => {
  const own = existsSync(STATUS) && readFileSync(STATUS, "utf8").match(/VmHWM:\s*(\d+)/)[1];
  console.error(own || String(process.resourceUsage().maxRSS));
});
