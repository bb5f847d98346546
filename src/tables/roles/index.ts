import { CUSTOMER_ORDERS } from "./customer-orders";
import type { RoleDeclaration } from "./declaration";
import { DEMAND_BY_PERIOD, DEMAND_LINES, SALES_HEADERS } from "./demand";
import { FORECAST, FORECAST_LINES } from "./forecast";
import { ITEMS } from "./items";
import { ORDER_HEADERS, ORDER_LINES } from "./orders";
import { RECEIPTS } from "./receipts";
import { STOCK } from "./stock";
import { STOCK_OUTS } from "./stock-outs";
import { SUPPLIERS } from "./suppliers";
import { UNUSED } from "./unused";

/**
 * Every role, in the order in which they are checked and read. Headers come before their lines, and
 * customers' orders before the stock and the sales that must not count them again.
 */
export const ROLES: readonly RoleDeclaration[] = [
  ITEMS,
  SALES_HEADERS,
  CUSTOMER_ORDERS,
  STOCK,
  SUPPLIERS,
  DEMAND_BY_PERIOD,
  DEMAND_LINES,
  STOCK_OUTS,
  FORECAST,
  FORECAST_LINES,
  ORDER_HEADERS,
  ORDER_LINES,
  RECEIPTS,
  UNUSED,
];
