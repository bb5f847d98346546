/** An amount that is the same for all items, or a share of something of each item's own. */
export type Rule = { readonly share: number } | { readonly amount: number };

/** What the planner tells us. Where an item's own figure is in the tables, that is used instead. */
export interface PlanSettings {
  /** Holding one unit for a year: a share of its price, or an amount. */
  readonly holding: Rule;
  /** Being short: the share of time with no backorder, or an amount for one unit short for a day. */
  readonly shortage: { readonly timeInStock: number } | { readonly amount: number };
  /** The lead time when expedited: a share of the regular one, or an amount of days. */
  readonly expeditedLeadTime: Rule;
  /** Expediting one unit: a share of its price, or an amount. */
  readonly fee: Rule;
  /** Lines that save less are counted, and not listed. */
  readonly minimumSaving: number;
}

/** Placeholders, until the planner gives their own. A plan says which of them it used. */
export const PLACEHOLDERS: PlanSettings = {
  holding: { share: 0.25 },
  shortage: { timeInStock: 0.95 },
  expeditedLeadTime: { share: 0.25 },
  fee: { share: 0.05 },
  minimumSaving: 0,
};
