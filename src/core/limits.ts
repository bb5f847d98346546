/**
 * Sizes past which the solver refuses. Excel restarts an add-in that blocks for five seconds, so
 * each is set where the longest uninterrupted step stays far below that; the benchmark measures it.
 */
export const LIMITS = {
  /** λ·l and λ·l_e under Poisson demand. */
  leadTimeDemand: 1_000_000,
  /** The same when vmr is above 1. */
  lumpyLeadTimeDemand: 200_000,
  /** λ·l for the myopic policy, which has a threshold for every unit on order. */
  myopicLeadTimeDemand: 100_000,
  lumpyMyopicLeadTimeDemand: 30_000,
  varianceRatio: 5_000,
  /** p/h and h/p. */
  costRatio: 1e9,
  /** Every input's size, and the reciprocal of each rate, so that no product overflows. */
  magnitude: 1e50,
  /** Stock levels, demand indexes and order quantities. */
  count: 1_000_000_000,
  maxN: 50_000,
  gridRows: 100_000,
  /** Results of one broadcast call, and rows of one list of orders or items. */
  results: 250_000,
  simulatedDemands: 2_000_000,
  simulatedStock: 2_000_000,
  /** With less, a lead time is lost in the rounding of the simulation's clock. */
  leastSimulatedLeadTimeDemand: 1e-6,
} as const;

/** The same for the warehouse model and the rush policy, where they go beyond those above. */
export const WAREHOUSE_LIMITS = {
  orderQuantity: 1_000_000,
  /** The reviews while an order can be expedited; the stock levels compared; the product of the two. */
  reviews: 100_000,
  stockLevels: 3_000_000,
  reviewedLevels: 100_000_000,
  /** Multiplications in the step from one review to the next. */
  reviewStep: 1_000_000_000,
  /** Lines of one item, times the units that may be worth expediting. */
  advisedUnits: 20_000_000,
  /** λ·l·vmr for the rush policy. */
  rushVariance: 10_000_000,
  /** Past delays; the periods of a forecast or a projection; and firm orders. */
  delays: 1_000,
  periods: 5_000,
  firmOrders: 5_000,
} as const;
