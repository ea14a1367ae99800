// Firefox and WebKit as a system installs them, which Playwright cannot drive.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { findProgram } from "../../scripts/find-browser.js";

const WEBKIT_PORT = 4791;
const WINDOW = { width: 1440, height: 900 };

async function firefox(executablePath) {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, defaultViewport: WINDOW });
  const page = await browser.newPage();
  return {
    visit: (url) => page.goto(url),
    reload: () => page.reload(),
    run: (script, ...values) => page.evaluate(script, ...values),
    close: () => browser.close(),
  };
}

async function webkit(driverPath) {
  // A group of its own, so that the screen, the driver and the browser end together.
  const driver = spawn("xvfb-run", ["-a", "-s", "-screen 0 1600x1000x24", driverPath, `--port=${WEBKIT_PORT}`], {
    detached: true,
    stdio: "ignore",
  });
  const ask = async (path, body, method = body ? "POST" : "GET") => {
    const response = await fetch(`http://127.0.0.1:${WEBKIT_PORT}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  const stop = () => {
    process.kill(-driver.pid);
    return once(driver, "exit");
  };
  try {
    await expect(() => ask("/status")).toPass({ timeout: 30_000 });
    const session = `/session/${(await ask("/session", { capabilities: {} })).sessionId}`;
    await ask(`${session}/window/rect`, WINDOW);
    return {
      visit: (url) => ask(`${session}/url`, { url }),
      reload: () => ask(`${session}/refresh`, {}),
      run: (script, ...args) => ask(`${session}/execute/sync`, { script: `return (${script})(...arguments)`, args }),
      close: () => ask(session, undefined, "DELETE").finally(stop),
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

export const OTHER_BROWSERS = [
  { name: "Firefox", path: findProgram("firefox-esr", "firefox"), start: firefox },
  { name: "WebKit", path: findProgram("xvfb-run") && findProgram("WebKitWebDriver"), start: webkit },
];
