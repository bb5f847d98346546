/* The package's exports. Released names stay; new ones are appended. */

export { clearCache } from "./cache";
export { comparePolicies, type ByPolicy, type WithSaving } from "./compare";
export { breakEvenFee, optionValue } from "./contract";
export { expediteSaving, listThresholds } from "./decision";
export { InputError, LimitError, NoAnswerError } from "./errors";
export { fitDemand, type DemandFit, type Verdict } from "./fit";
export { POLICIES } from "./item";
export type {
  CostRates,
  Demand,
  Item,
  Outcome,
  Performance,
  Policy,
  StockChoice,
  Terms,
  ThresholdPolicy,
} from "./item";
export { LIMITS, WAREHOUSE_LIMITS } from "./limits";
export { adviseOrders, type Action, type Advice, type OpenOrder } from "./orders";
export type { Estimate } from "./simulation/batch-means";
export { simulate, type Simulation, type SimulationOptions } from "./simulation/simulate";
export { bestStock, costAtStock, performanceOf } from "./solve";
export { supplierPolicy, type SupplierPolicy } from "./supplier";
export { unitCost } from "./unit-cost";
export { adviseLines, type LineAdvice } from "./warehouse/advise";
export { penaltyFor } from "./warehouse/penalty";
export { bestReorder } from "./warehouse/reorder";
export { bestRush, type RushPerformance } from "./warehouse/rush";
export type {
  Levels,
  ReorderPerformance,
  ReorderPolicy,
  Reviews,
  ReviewTerms,
  WarehouseItem,
} from "./warehouse/terms";
export { fitRecentDemand, type RecentFit } from "./fit";
export { finish, type Work } from "./work";
export type { ComingDemand } from "./warehouse/demand-path";
export {
  adviseOutlook,
  orderNow,
  type OrderAdvice,
  type OrderTerms,
  type Outlook,
} from "./warehouse/outlook";
export { projectStock, type Projected } from "./warehouse/projection";
export type { OpenLine, OptionTerms } from "./warehouse/terms";
export { forecastDemand, type Forecast } from "./forecast";
