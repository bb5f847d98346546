import axe from "axe-core";
import { ASKING_FILES, csvFile } from "../taskpane/exports";
import { useBrowser } from "./support/browser";
import { openExcel } from "./support/excel";
import { HOSTS } from "./support/hosts";

const site = useBrowser();

async function violationsIn(page, context) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate((within) => window.axe.run(within ?? document), context);
  return violations.map(({ id, nodes }) => [id, nodes.map((node) => node.html)]);
}

describe.each(HOSTS)("%s", (_, open) => {
  test.each(["light", "dark"])(
    "every screen fits 350 px and has no axe violations, in %s",
    async (colorScheme) => {
      const { page, pane } = await open(site, { colorScheme, reducedMotion: "reduce" });
      const screens = {
        Functions: () => pane.unfold(/^COMPARE /),
        "What-if": async () => {
          await pane.set({ "Expedite fee (Ke)": "10; 50", Layout: "two-way" });
          await pane.set({ "Across the columns": "p", "Down the rows": "p" });
          await pane.screen.locator("canvas").first().waitFor();
        },
        Plan: async () => {
          await pane.run("Try a sample");
          await pane.set({ "Show an item's plan": "VLV-S24" });
          await pane.button("Put this item on a sheet").waitFor();
          await pane.unfold("Messages to suppliers");
          expect(await violationsIn(page, ".plan")).toEqual([]);
          await pane.run("Leave the sample");
          await pane.choose("Open files", ASKING_FILES.map(csvFile));
          expect((await pane.questions()).length).toBeGreaterThan(1);
          await pane.set({ "Shortages: a target, or a cost": "100" });
          for (const title of ["Columns of parts.csv", "Setup file"]) await pane.unfold(title);
          await pane.field("Role for parts.csv").waitFor();
        },
        Audit: () => pane.run("Write audit"),
      };
      for (const [name, prepare] of Object.entries(screens)) {
        await pane.open(name);
        await prepare();
        // Univer's own interface is not ours to mend.
        expect(await violationsIn(page, open === openExcel ? undefined : "#pane")).toEqual([]);
        expect(await pane.screen.locator(".body").evaluate((body) => body.scrollWidth)).toBeLessThanOrEqual(
          350,
        );
      }
      expect(await page.evaluate(() => document.documentElement.style.colorScheme)).toBe(colorScheme);
    },
  );

  test("a what-if sheet is written by keyboard alone", async () => {
    const { page, pane } = await open(site);
    const tabTo = async (target) => {
      for (let presses = 0; presses < 30; presses++) {
        await page.keyboard.press("Tab");
        if (await target.evaluate((element) => element === document.activeElement)) return;
      }
      throw new Error("The Tab key does not reach the control.");
    };
    await page.locator(".pane").getByRole("tab", { name: "Functions" }).focus();
    await page.keyboard.press("ArrowRight");
    await pane.button("Write sheet").waitFor();
    await tabTo(pane.field("Expedite fee (Ke)"));
    await page.keyboard.type("10; 50");
    await tabTo(pane.button("Write sheet"));
    await pane.screen.getByText("2 rows").waitFor();
    await page.keyboard.press("Enter");
    expect(await pane.outcome()).toBe('Wrote "What-if".');
  });
});

test("the help page has no axe violations", async () => {
  const { page } = await site.newPage();
  await page.goto(`${site.origin}/help.html#optcost`);
  expect(await violationsIn(page)).toEqual([]);
});
