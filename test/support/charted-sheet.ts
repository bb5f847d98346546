import { area, formula } from "../../src/reports/sheet";

const x = area(1, 0, 4);
const series = (name, column, more) => ({ name, x, y: area(1, column, 4), ...more });

/** A sheet with two charts: one with every option and awkward text, and one with none. */
export const CHARTED = {
  name: "Bob's R&D <1>",
  cells: [
    ["Day", "Stock", "Low", "Receipts", "Twice"],
    [46000, 0.5, 0.25, null, formula("2*C2")],
    [46007, 0.25, -0.125, 0.75, formula("2*C3")],
    [46014, 0, -0.25, null, formula("2*C4")],
    [46021, formula("B2+0.25"), 0.375, 0.5, formula("2*C5")],
  ],
  size: { rows: 5, columns: 5 },
  styles: [],
  columnWidths: [84, 84, 84, 84, 84],
  filter: area(0, 0, 5, 5),
  colourScales: [{ area: area(1, 1, 4), lowest: "#FFFFFF", highest: "#7FC99A" }],
  charts: [
    {
      title: 'Nuts & "bolts" <M8>',
      xTitle: "Day",
      yTitle: "Share",
      series: [
        series("Stock & more", 1, { look: "line", colour: "#0E5C2F" }),
        series("Low", 2, { look: "dashed", colour: "#C0392B" }),
        series("Receipts", 3, { look: "points", colour: "#0B4FA8" }),
        series("Twice", 4),
      ],
      xFormat: 'd" of "mmm',
      yFormat: "0%",
      yRange: [-0.5, 1],
      place: area(6, 0, 18, 6),
    },
    {
      title: "Along a row",
      xTitle: "x",
      yTitle: "y",
      series: [{ name: "Row", x: area(1, 1, 1, 2), y: area(2, 1, 1, 2) }],
      place: area(25, 0, 15, 6),
    },
  ],
};
