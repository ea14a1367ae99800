import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { reasonOf, InputError, UsageError } from "../../core/util/errors";
import { nearestNames } from "../../core/util/suggest";
import { wholeNumber } from "../declared-options";
import { withBuildOptions, withViewOptions, type BuildFlags, type ViewFlags } from "../options";
import { requestOf } from "../request";

// A fixed address lets the browser keep its cache between runs.
const USUAL_PORT = 4747;

type Flags = BuildFlags & ViewFlags & { port?: number; open: boolean };

/** `graphloom nods file.csv` is a typo, not a request to open a file called nods. */
function checkNotMistyped([first]: string[], command: Command): void {
  if (first === undefined || !/^[a-z]+$/i.test(first) || existsSync(first)) return;
  const [near] = nearestNames(first, command.parent?.commands.map((other) => other.name()) ?? []);
  throw new UsageError(
    `There is no command or file "${first}". ${near ? `Did you mean "${near}"?` : "See graphloom --help."}`,
  );
}

export const serve = (): Command =>
  withViewOptions(
    withBuildOptions(
      new Command("serve")
        .description("open the explorer, with any files given (the default)")
        .argument("[files...]", "data, a recipe or a project"),
    ),
  )
    .option(
      "--port <number>",
      `the port to listen on (default: ${USUAL_PORT}, or any that is free)`,
      wholeNumber(0, 65535),
    )
    .option("--no-open", "do not open a browser")
    .action(async (paths: string[], flags: Flags, command: Command) => {
      checkNotMistyped(paths, command);
      // The page trains for itself, or finds its vectors in the project.
      const { files, project, ...wishes } = { ...(await requestOf(paths, flags)), trained: undefined };
      const { createAppServer, listen } = await import("../server");
      const server = createAppServer(
        fileURLToPath(new URL(/* @vite-ignore */ "../app/", import.meta.url)),
        project ?? files,
        wishes,
      );
      await listen(server, flags.port ?? USUAL_PORT).catch((error: unknown) => {
        if (flags.port === undefined) return listen(server, 0);
        const isTaken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
        throw new InputError(
          `Cannot listen on port ${flags.port}: ${isTaken ? "it is in use" : reasonOf(error)}. Choose another with --port.`,
        );
      });
      const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
      console.log(`Graphloom is at ${url}\nPress Ctrl+C to stop.`);
      if (!flags.open) return;
      const { default: openBrowser } = await import("open");
      await openBrowser(url).then(
        (browser) => browser.on("error", () => {}),
        () => console.error("No browser could be opened. Go to the address above."),
      );
    });
