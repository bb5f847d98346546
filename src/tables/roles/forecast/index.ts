import { unmappedQuantities } from "../../checks/corrections";
import { findSite } from "../../join/headers";
import { holdsDateText } from "../../layout/value-kinds";
import { confirmColumn } from "../../recognise/ask-column";
import type { Table } from "../../table";
import { hasCue } from "../../words";
import type { RoleDeclaration } from "../declaration";
import { BY_ITEM } from "../items/by-item";
import { isForecast, isForecastInLines } from "./evidence";
import { forecastInLines, forecastInPeriods } from "./in-history";
import { readForecast } from "./read";

/** A planner's override or the agreed figure may stand beside the system's forecast. */
function checkOverrides(table: Table): void {
  const [other] = unmappedQuantities(table, ({ header }) => hasCue(header, "final"));
  if (other && !hasCue(table.columns.forecast?.header ?? "", "final"))
    confirmColumn(table, "forecast", `${table.name} also has "${other.header}".`);
}

export const FORECAST: RoleDeclaration = {
  ...BY_ITEM,
  name: "forecast",
  label: "Forecast by period",
  hasPeriods: true,
  evidence: (table) => ({ decisive: isForecast(table) }),
  within: forecastInPeriods,
  readers: [readForecast],
};

export const FORECAST_LINES: RoleDeclaration = {
  name: "forecast lines",
  label: "Forecast lines",
  noun: "line",
  fields: ["item", "site", "date", "validTo", "forecast", "unit", "unitFactor"],
  identity: ["item", "site", "date"],
  needs: [
    { field: "forecast", what: "the quantity that is forecast" },
    { field: "date", what: "the period" },
  ],
  standIns: [
    ["forecast", "quantity"],
    ["forecast", "demand"],
    ["forecast", "issued"],
    ["date", "due"],
    ["date", "validFrom"],
  ],
  byValues: { date: holdsDateText },
  evidence: (table) => ({ decisive: isForecastInLines(table) }),
  within: forecastInLines,
  checks: [findSite, checkOverrides],
};
