/** The measures of a two-way table, and the column of REORDER that has each. */
export const REORDER_MEASURES = {
  "optimal cost": "cost per unit",
  "optimal reorder point": "reorder point",
  "optimal fill rate": "fill rate",
  "never cost": "cost per unit",
  "never reorder point": "reorder point",
  "never fill rate": "fill rate",
  "optimal saving": "saving",
} as const;
export type ReorderMeasure = keyof typeof REORDER_MEASURES;
