import { CHARTED } from "../support/charted-sheet";
import { useBrowser } from "./support/browser";
import { openExcelWithWorkbook } from "./support/excel";

const site = useBrowser();

test("through office.js a chart gets its looks, colours, formats and range", async () => {
  const { page, sheet } = await openExcelWithWorkbook(site);
  const missing = await page.evaluate(async (described) => {
    const parts = [];
    await (await window.expediteWorkbook.addSheet("Charts", described)).format((part) => parts.push(part));
    return parts;
  }, CHARTED);
  expect(missing).toEqual([]);
  const [full, plain] = (await sheet("Charts")).charts;
  expect(full.series.map(({ settings }) => settings)).toEqual([
    { MarkerStyle: "None", "Format.Line.Color": "#0E5C2F" },
    { MarkerStyle: "None", "Format.Line.Color": "#C0392B", "Format.Line.LineStyle": "Dash" },
    {
      MarkerStyle: "Circle",
      MarkerSize: 8,
      MarkerBackgroundColor: "#0B4FA8",
      MarkerForegroundColor: "#0B4FA8",
      "Format.Line.LineStyle": "None",
    },
    undefined,
  ]);
  expect(full.settings).toMatchObject({
    "Axes.CategoryAxis.NumberFormat": CHARTED.charts[0].xFormat,
    "Axes.ValueAxis.NumberFormat": "0%",
    "Axes.ValueAxis.Minimum": -0.5,
    "Axes.ValueAxis.Maximum": 1,
  });
  expect(Object.keys(plain.settings).join()).not.toMatch(/NumberFormat|Minimum|Maximum/);
});
