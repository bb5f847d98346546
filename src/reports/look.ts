import type { Parameter } from "../core/grid";
import type { Policy } from "../core/item";
import type { Style } from "./sheet";

/* The styles, number formats and wording that every sheet shares. */

export const STYLES = {
  title: { bold: true, fontSize: 16, colour: "#0E5C2F", rowHeight: 30 },
  note: { colour: "#595959" },
  heading: { bold: true, fontSize: 12, colour: "#0E5C2F" },
  header: { bold: true, colour: "#FFFFFF", fill: "#0E5C2F", wrap: true, align: "center", rowHeight: 40 },
  subheader: { bold: true, fill: "#E3F1E8" },
  input: { colour: "#0B4FA8", fill: "#FFF9E0" },
  differs: { colour: "#9C0006", fill: "#FFD9DC" },
  left: { align: "left" },
} as const satisfies Record<string, Style>;

export const FORMATS = {
  whole: "#,##0",
  money: "#,##0.00",
  /** A cost per unit, which may be far below 1. */
  cost: "#,##0.0000",
  decimal: "#,##0.000",
  share: "0.0%",
  saving: "0.00%",
  date: "yyyy-mm-dd",
} as const;

const PARAMETER_LABELS: Readonly<Record<Parameter, string>> = {
  l: "Regular lead time",
  le: "Expedited lead time",
  lambda: "Demand rate",
  h: "Holding cost",
  p: "Backorder cost",
  Ke: "Expedite fee",
  vmr: "Variability",
  review: "Review interval",
  Q: "Order quantity",
};

export function labelOf(name: Parameter): string {
  return name === "review" ? PARAMETER_LABELS[name] : `${PARAMETER_LABELS[name]} (${name})`;
}

export const PARAMETER_UNITS: Readonly<Record<Parameter, string>> = {
  l: "from ordering to arrival",
  le: "from expediting to arrival",
  lambda: "units per unit of time",
  h: "per unit held, per unit of time",
  p: "per unit short, per unit of time",
  Ke: "per unit expedited",
  vmr: "variance / mean (Poisson: 1)",
  review: "0 decides at every demand",
  Q: "units in a batch",
};

export const POLICY_LABELS: Readonly<Record<Policy, string>> = {
  never: "Never expedite",
  immediate: "Expedite immediately",
  myopic: "Myopic",
  optimal: "Optimal",
};
