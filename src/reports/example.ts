import { ITEM_PARAMETERS } from "../core/grid";
import { FORMATS, PARAMETER_UNITS, STYLES, labelOf } from "./look";
import { address, area, call, formula, type Sheet } from "./sheet";
import { SheetBuilder } from "./sheet-builder";
import { TITLES } from "./titles";

/** The first row of the paper's Table 5. */
export const EXAMPLE_INPUTS = { l: 40, le: 10, lambda: 1, h: 1, p: 9, Ke: 10, vmr: 1 } as const;

const OPEN_ORDERS = [
  [4, 2],
  [12, 3],
  [26, 4],
  [33, 10],
  [39, 25],
];

/** Rows formatted for the thresholds, whose number changes with the inputs. */
const THRESHOLD_ROWS = 200;

/** A worked example whose results are all live formulas on its input cells. */
export function exampleSheet(): Sheet {
  const sheet = new SheetBuilder(
    "EXPEDITE example",
    TITLES.example,
    "Change a yellow cell and everything below follows. Use any unit of time, but the same one throughout.",
  );
  sheet.widths.push(180, 88, 104, 88, 88, 88, 128, 72, 96, 64);

  sheet.put(3, 0, ["Inputs"], STYLES.heading);
  const [l, le, lambda, h, p, Ke, vmr] = ITEM_PARAMETERS.map((name, i) => {
    sheet.put(4 + i, 0, [labelOf(name)]);
    sheet.put(4 + i, 2, [` ${PARAMETER_UNITS[name]}`], STYLES.note);
    return address(sheet.put(4 + i, 1, [EXAMPLE_INPUTS[name]], STYLES.input), "$");
  });
  const terms = [le, lambda, h, p, Ke];

  sheet.put(12, 0, ["Answer"], STYLES.heading);
  const answers = [
    [
      "Base stock to hold",
      call("BASESTOCK", l, ...terms, '"optimal"', vmr),
      FORMATS.whole,
      "on hand plus on order, less backorders",
    ],
    ["Cost per unit", call("OPTCOST", l, ...terms, vmr), FORMATS.cost, "holding, backorders and fees"],
    [
      "Value of the option",
      call("OPTIONVALUE", l, ...terms, vmr),
      FORMATS.cost,
      "per unit of time, against never expediting",
    ],
  ];
  answers.forEach(([label, expression, numberFormat, note], i) => {
    sheet.put(13 + i, 0, [label]);
    sheet.put(13 + i, 1, [formula(expression)], { bold: true, numberFormat });
    sheet.put(13 + i, 2, [` ${note}`], STYLES.note);
  });

  sheet.put(17, 0, ["The four policies compared"], STYLES.heading);
  sheet.put(18, 0, [formula(call("COMPARE", l, ...terms, vmr))]);
  sheet.style(area(18, 0, 1, 10), STYLES.header);
  const { whole, cost, share, decimal, money } = FORMATS;
  sheet.formatColumns(19, 1, 4, [whole, cost, cost, cost, cost, share, share, cost, share]);

  sheet.put(24, 0, ["Which open orders to expedite today"], STYLES.heading);
  sheet.put(25, 0, ["On hand less backorders"]);
  const netStock = address(sheet.put(25, 1, [1], STYLES.input), "$");
  sheet.put(26, 0, ["time until due", "quantity"]);
  OPEN_ORDERS.forEach((order, i) => sheet.put(27 + i, 0, order, STYLES.input));
  const [remaining, quantity] = [0, 1].map((column) => address(area(27, column, OPEN_ORDERS.length), "$"));
  sheet.put(26, 2, [formula(call("ORDERS", remaining, quantity, netStock, ...terms, vmr))]);
  sheet.style(area(26, 0, 1, 7), STYLES.header);
  sheet.style(area(27, 2, OPEN_ORDERS.length, 5), { align: "right" });
  sheet.formatColumns(27, 3, OPEN_ORDERS.length, [whole, money, whole, decimal]);

  sheet.put(33, 0, ["When to expedite the order that serves the n-th demand from now"], STYLES.heading);
  sheet.put(34, 0, ["Last n that is ever expedited"]);
  // It is n_e: the best stock if the regular lead time were le.
  const lastN = address(sheet.put(34, 1, [formula(call("BASESTOCK", le, ...terms, '"never"', vmr))]), "$");
  sheet.put(35, 0, [formula(call("THRESHOLDS", ...terms, '"optimal"', lastN, vmr))]);
  sheet.style(area(35, 0, 1, 3), STYLES.header);
  sheet.formatColumns(36, 1, THRESHOLD_ROWS, [decimal, decimal]);
  return sheet.build();
}
