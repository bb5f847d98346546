// `npm run browser`: gives a fresh container or CI machine a browser. It is a step apart, so the tests need no network.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findBrowser, installedBrowser } from "./find-browser";

function installDebianChromium() {
  const options = { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } } as const;
  execFileSync("apt-get", ["update", "-qq"], options);
  execFileSync(
    "apt-get",
    ["install", "-qq", "--no-install-recommends", "chromium", "fonts-liberation"],
    options,
  );
}

const canInstall = process.getuid?.() === 0 && existsSync("/etc/debian_version");
if (canInstall && !installedBrowser()) installDebianChromium();
console.log(`The browser tests will use ${findBrowser()}.`);
