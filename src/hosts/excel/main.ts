import { limitResultsForTheWeb } from "../../functions/answer";
import { loaded } from "../../taskpane/ui/loaded";
import { messageOf } from "../../taskpane/ui/task";
import { excelWorkbook } from "./excel-workbook";
import "./page.css";

/** Undefined where Excel gives no theme, as on the web. Older versions give only its colours. */
function officeIsDark(): boolean | undefined {
  let background: string;
  try {
    background = Office.context.officeTheme.bodyBackgroundColor;
  } catch {
    return undefined;
  }
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(background)?.slice(1);
  return (
    channels && channels.reduce((total, channel) => total + parseInt(channel, 16), 0) / channels.length < 128
  );
}

/** Fluent needs both of these, which WebKit has from 16.4 on. */
function canShowPane(): boolean {
  return "adoptedStyleSheets" in Document.prototype && "attachInternals" in HTMLElement.prototype;
}

const TOO_OLD =
  "This browser engine is too old for EXPEDITE's pane, which needs Safari 16.4 or later. Excel for Mac uses Safari's engine, so update Safari or macOS. The EXPEDITE functions still work in cells.";

/** Closing the pane does not restart its page, so the way to try again is a reload. */
function offerReload(container: HTMLElement, message: string): void {
  const text = Object.assign(document.createElement("p"), { textContent: message });
  const button = Object.assign(document.createElement("button"), { textContent: "Reload EXPEDITE" });
  button.addEventListener("click", () => location.reload());
  container.replaceChildren(text, button);
}

async function start(container: HTMLElement): Promise<void> {
  if (typeof Office === "undefined")
    return offerReload(
      container,
      "Microsoft's office.js could not be loaded. Check the connection, then reload.",
    );
  offerReload(container, "Waiting for Excel…");
  // The functions start only once this is called, so nothing that can fail comes before it.
  const { host, platform } = await Office.onReady();
  if (platform === Office.PlatformType.OfficeOnline) limitResultsForTheWeb();
  if (host !== Office.HostType.Excel)
    return container.replaceChildren(
      "This page is EXPEDITE's pane for Excel. Without Excel, open the browser workbook at workbook/ on this site.",
    );
  if (!canShowPane()) return container.replaceChildren(TOO_OLD);
  // It is in this file, but is run only now: Fluent throws as it starts on an engine that is too old.
  const { showPane } = await import(/* webpackMode: "eager" */ "../../taskpane/pane");
  showPane(container, {
    workbook: excelWorkbook,
    root: "./",
    dark: officeIsDark(),
    check: async (step) => (await loaded(import(/* webpackChunkName: "check" */ "./check"))).checkExcel(step),
  });
}

const main = document.querySelector("main") ?? document.body;
start(main).catch((error: unknown) => offerReload(main, `The pane could not start: ${messageOf(error)}`));
