import { ITEMS, csvFile } from "../taskpane/exports";
import { useBrowser } from "./support/browser";
import { OFFICE_JS, openExcel } from "./support/excel";
import { HOSTS } from "./support/hosts";

const site = useBrowser();

test("at its start Excel fetches only the scripts and styles that the benchmark counts", async () => {
  const { pane, requests } = await openExcel(site);
  await pane.open("Audit");
  const ours = requests.filter((url) => url.startsWith(site.origin)).map((url) => new URL(url).pathname);
  expect(ours.filter((path) => /\.(js|css)$/.test(path)).sort()).toEqual([
    "/functions.js",
    "/taskpane.css",
    "/taskpane.js",
  ]);
});

describe.each(HOSTS)("%s", (_, open) => {
  test("using every screen requests only our own files, and office.js in Excel", async () => {
    const { pane, requests, errors } = await open(site);
    const actions = {
      Functions: ["Insert example"],
      "What-if": ["Write sheet"],
      Plan: ["Try a sample", "Write plan"],
      Audit: ["Write audit"],
    };
    for (const [screen, buttons] of Object.entries(actions)) {
      await pane.open(screen);
      for (const button of buttons) await pane.run(button);
    }
    await pane.open("Plan");
    expect(await pane.choose("Open files", [csvFile(["items.csv", ITEMS])])).toBe("Found 3 items.");
    const allowed = [`${site.origin}/`, "data:", ...(open === openExcel ? [OFFICE_JS] : [])];
    expect(requests.filter((url) => !allowed.some((start) => url.startsWith(start)))).toEqual([]);
    expect(errors).toEqual([]);
  });

  test("the page's policy stops a request to another origin", async () => {
    const { page } = await open(site);
    // The same test server, under a name that makes it another origin.
    const other = site.origin.replace("127.0.0.1", "localhost");
    const directive = await page.evaluate(
      (url) =>
        new Promise((resolve) => {
          addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
          fetch(url).catch(() => undefined);
        }),
      other,
    );
    expect(directive).toBe("connect-src");
  });
});
