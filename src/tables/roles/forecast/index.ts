import { findSite } from "../../join/headers";
import { holdsDateText } from "../../layout/value-kinds";
import type { RoleDeclaration } from "../declaration";
import { BY_ITEM } from "../items/by-item";
import { isForecast, isForecastInLines } from "./evidence";
import { forecastInLines, forecastInPeriods } from "./in-history";
import { readForecast } from "./read";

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
  fields: ["item", "site", "date", "forecast", "unit", "unitFactor"],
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
  ],
  byValues: { date: holdsDateText },
  evidence: (table) => ({ decisive: isForecastInLines(table) }),
  within: forecastInLines,
  checks: [findSite],
};
