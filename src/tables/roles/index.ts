import type { RoleDeclaration } from "./declaration";
import { DEMAND_BY_PERIOD, DEMAND_LINES, SALES_HEADERS } from "./demand";
import { ITEMS } from "./items";
import { ORDER_HEADERS, ORDER_LINES } from "./orders";
import { RECEIPTS } from "./receipts";
import { STOCK } from "./stock";
import { SUPPLIERS } from "./suppliers";
import { UNUSED } from "./unused";

/** Every role, in the order in which they are checked and read. Headers come before their lines. */
export const ROLES: readonly RoleDeclaration[] = [
  ITEMS,
  STOCK,
  SUPPLIERS,
  DEMAND_BY_PERIOD,
  SALES_HEADERS,
  DEMAND_LINES,
  ORDER_HEADERS,
  ORDER_LINES,
  RECEIPTS,
  UNUSED,
];
