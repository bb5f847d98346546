import { DAYS_IN, isoDate, type Day } from "../../tables/calendar";
import type { ForecastPeriod } from "../../tables/records";
import { rateOn, type Fit } from "./fit";

/** A forecast gets a note if it is this many times the history's, or this many times less, and that is more than chance. */
const FAR = { times: 2, deviations: 3 };

const shown = (units: number): string => Number(units.toPrecision(3)).toLocaleString("en-US");

/** The user's forecast in place of the history's rate. The scatter is still the history's, and so is the rate where the forecast has no period. */
export function withOwnForecast(
  history: Fit | undefined,
  forecast: readonly ForecastPeriod[],
  asOf: Day,
): Fit {
  const last = forecast[forecast.length - 1];
  const hasRate = history !== undefined && history.perDay > 0;
  const onDay = (day: Day): number => {
    const period = forecast.find(({ to }) => day < to);
    if (period && day >= period.from) return period.units / (period.to - period.from);
    return hasRate ? rateOn(history, day) : period ? 0 : last.units / (last.to - last.from);
  };
  const days = Math.min(DAYS_IN.year, last.to - asOf);
  let [own, usual] = [0, 0];
  for (let day = asOf; day < asOf + days; day++) {
    own += onDay(day);
    usual += hasRate ? rateOn(history, day) : 0;
  }
  const { varianceRatio = 1, grain = 1, evidence, notes = [] } = hasRate ? history : {};
  const isFar =
    hasRate &&
    Math.max(own / usual, usual / own) > FAR.times &&
    Math.abs(own - usual) > FAR.deviations * Math.sqrt(usual * varianceRatio);
  return {
    // A pause does not end an item whose history goes on after it.
    perDay: own / days || (hasRate ? history.perDay : 0),
    onDay,
    isForecast: true,
    varianceRatio,
    grain,
    evidence,
    notes: [
      ...notes,
      ...(hasRate || own === 0
        ? []
        : ["No history shows how demand varies about its forecast: planned as Poisson."]),
      ...(isFar
        ? [
            `Your forecast is far from the history: ${shown(own)} against ${shown(usual)} up to ${isoDate(asOf + days - 1)}. The forecast is used.`,
          ]
        : []),
    ],
  };
}
