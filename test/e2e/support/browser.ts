import { join } from "node:path";
import { chromium } from "playwright-core";
import { serve } from "../../../src/cli/serve";
import { findBrowser } from "./find-browser";

export const ROOT = join(__dirname, "..", "..", "..");
export const DIST = join(ROOT, "dist");

export async function launch(folder = DIST) {
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    env: process.env,
    args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  // After the browser, or a failure to launch that would leave the server keeping Jest alive.
  const server = await serve(folder, 0);
  const origin = `http://127.0.0.1:${server.address().port}`;

  /** A page that can reach only our server. It records its requests, its errors and what its policy blocks. */
  async function newPage(options) {
    const context = await browser.newContext({ locale: "en-US", ...options });
    const log = { requests: [], errors: [] };
    context.on("request", (request) => log.requests.push(request.url()));
    await context.route(
      (url) => url.origin !== origin,
      (route) => route.abort(),
    );
    const page = await context.newPage();
    page.setDefaultTimeout(90_000);
    page.on("pageerror", (error) => log.errors.push(error.message));
    page.on(
      "console",
      (message) => /Content Security Policy/.test(message.text()) && log.errors.push(message.text()),
    );
    return { page, ...log };
  }

  async function close() {
    await browser.close();
    server.close();
  }

  return {
    origin,
    newPage,
    close,
    closePages: () => Promise.all(browser.contexts().map((context) => context.close())),
  };
}

/** Starts a server and a browser for the tests of one file. Its pages close after each test. */
export function useBrowser() {
  const site = {};
  beforeAll(async () => Object.assign(site, await launch()));
  afterEach(() => site.closePages?.());
  afterAll(() => site.close?.());
  return site;
}
