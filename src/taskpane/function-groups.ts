interface FunctionGroup {
  readonly question: string;
  /** A line for each function, by its name. */
  readonly lines: Readonly<Record<string, string>>;
}

/** Every function, under the question that it answers. */
export const FUNCTION_GROUPS: readonly FunctionGroup[] = [
  {
    question: "How much should I stock?",
    lines: {
      REORDER: "Reorder point and quantity, for reviews and batches",
      ORDERNOW: "Today's order, with a forecast and customers' orders",
      PROJECT: "The stock in the coming periods, and the chance of being short",
      PENALTY: "The backorder cost that meets a fill rate",
      DEMAND: "Demand rate and lumpiness, from a history",
      FORECAST: "Coming demand, with seasons and a trend",
      BASESTOCK: "The best stock in the paper's model",
    },
  },
  {
    question: "Which orders should I speed up?",
    lines: {
      ADVISE: "Today's action for each open line, with shared stock",
      OUTLOOK: "The same with a forecast, customers' orders and delays",
      ORDERS: "The same in the paper's model",
      THRESHOLDS: "How far out an order must be to be worth it",
      SAVING: "What expediting one unit saves",
    },
  },
  {
    question: "What will it cost?",
    lines: {
      OPTCOST: "The least cost per unit in the paper's model",
      COST: "The cost of any policy, at any stock",
      COMPARE: "The four policies side by side",
      RUSH: "The rival policy, which picks the fast mode on ordering",
    },
  },
  {
    question: "What if the terms change?",
    lines: {
      GRID: "A row for each combination of inputs",
      MEASURE: "One result, for a two-way table",
      OPTIONVALUE: "What the right to expedite is worth",
      BREAKEVEN: "The fee at which a contract just pays",
      SUPPLIER: "The policy of a supplier who sees the retailer's stock",
    },
  },
  {
    question: "Are the numbers right?",
    lines: {
      AUDIT: "The paper's appendix against exact values",
      SIMULATE: "A policy's cost by simulation",
      G: "The paper's cost of one order",
      UNITCOST: "G under a longer name",
    },
  },
];
