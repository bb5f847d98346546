/* `npm run start:excel` and `npm stop`: hands over to office-addin-debugging where it can work. */
import { spawnSync } from "node:child_process";

const [action, ...options] = process.argv.slice(2);

if (process.platform === "win32" || process.platform === "darwin") {
  const cli = require.resolve("office-addin-debugging/cli.js");
  // With debugging on, Windows stops at a dialog that waits for a debugger.
  const flags = action === "start" ? ["--no-debug"] : [];
  process.exitCode =
    spawnSync(process.execPath, [cli, action, "manifest.xml", ...flags, ...options], { stdio: "inherit" })
      .status ?? 1;
} else {
  // It would install a root certificate and leave a server running before it failed.
  console.error("Sideloading needs desktop Excel, on Windows or macOS. Nothing was changed on this machine.");
  console.error("Run `npm start` for the browser workbook, or see docs/install.md for Excel on the web.");
  process.exitCode = 1;
}
