import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { DAYS_IN, isoDate, monthStart, partsOf, type Day } from "../../tables/calendar";

export interface Line {
  readonly label: string;
  readonly values: (number | null)[];
  /** A colour, or the name of a theme's token for one. */
  readonly colour: string;
  /** Lines differ in their dashes too, for those who cannot tell the colours apart. */
  readonly dash?: number[];
  readonly stepped?: boolean;
  /** Draws points of this size, and no line. */
  readonly marker?: number;
  readonly shadeAbove?: boolean;
  /** The line runs on where it has no value. */
  readonly joinsGaps?: boolean;
  /** The low and the high edge of a band around the line. */
  readonly band?: readonly [number[], number[]];
}

interface ChartProps {
  readonly title: string;
  /** What the chart shows, for those who cannot see it. */
  readonly description: string;
  readonly xLabel?: string;
  readonly x: number[];
  /** True if x counts days of the calendar. */
  readonly xIsDays?: boolean;
  readonly xRange?: [number, number];
  readonly yLabel: string;
  readonly yRange: [number, number];
  readonly lines: readonly Line[];
}

const HEIGHT = 190;
const COMPACT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });
const isToken = (colour: string): boolean => colour.startsWith("--");
const WHOLE_STEPS = Array.from({ length: 13 }, (_, i) => 10 ** i).flatMap((power) => [
  power,
  2 * power,
  5 * power,
]);

const MONTH_NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const DATE_TICKS = 4;

/** A few dates that fit a narrow pane: whole weeks from the first day, or the firsts of months over a longer time. */
function dateAxis(first: Day, last: Day): Pick<uPlot.Axis, "splits" | "values"> {
  const byMonth = last - first > DAYS_IN.year / 2;
  const step = Math.ceil((last - first + 1) / DATE_TICKS / (byMonth ? DAYS_IN.month : DAYS_IN.week));
  const { year, month } = partsOf(first);
  const ticks = Array.from({ length: DATE_TICKS }, (_, i) =>
    byMonth ? monthStart(year, month + 1 + i * step) : first + i * step * DAYS_IN.week,
  ).filter((day) => day <= last);
  const label = (day: Day): string => {
    const [y, m, d] = isoDate(day).split("-").map(Number);
    return byMonth ? `${MONTH_NAMES[m - 1]} ${y}` : `${d} ${MONTH_NAMES[m - 1]}`;
  };
  return { splits: ticks, values: () => ticks.map(label) };
}

/** The edges of the bands follow the lines in uPlot's data, as series that draw nothing of their own. */
const edgesOf = (lines: readonly Line[]): number[][] => lines.flatMap(({ band = [] }) => [...band]);

function optionsFor(
  box: HTMLElement,
  { x, xIsDays, xLabel, xRange, yLabel, yRange, lines }: ChartProps,
): uPlot.Options {
  const token = (name: string): string => getComputedStyle(box).getPropertyValue(name);
  const colourOf = (colour: string): string => (isToken(colour) ? token(colour) : colour);
  const font = `12px ${token("--fontFamilyBase")}`;
  const grid = { stroke: token("--colorNeutralStroke2"), width: 1 };
  const axis = {
    stroke: token("--colorNeutralForeground2"),
    font,
    labelFont: font,
    labelSize: 18,
    grid,
    ticks: { show: false },
  };
  return {
    width: box.clientWidth,
    height: HEIGHT,
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false, range: xRange }, y: { range: yRange } },
    axes: [
      {
        ...axis,
        label: xLabel,
        size: 24,
        incrs: WHOLE_STEPS,
        values: xRange && ((_, ticks) => ticks.map((tick) => COMPACT.format(tick))),
        ...(xIsDays && dateAxis(x[0], x[x.length - 1])),
      },
      { ...axis, label: yLabel, size: 44 },
    ],
    series: [
      {},
      ...lines.map(({ colour, dash, joinsGaps, shadeAbove, stepped, marker, values }): uPlot.Series => {
        const stroke = colourOf(colour);
        if (marker) return { stroke, paths: () => null, points: { show: true, size: marker, fill: stroke } };
        return {
          stroke,
          width: 2,
          dash,
          spanGaps: joinsGaps,
          points: { show: values.filter((value) => value !== null).length === 1 },
          ...(stepped && { paths: uPlot.paths.stepped?.({ align: 1 }) }),
          ...(shadeAbove && { fill: `${stroke}40`, fillTo: yRange[1] }),
        };
      }),
      ...edgesOf(lines).map((): uPlot.Series => ({ stroke: "transparent", points: { show: false } })),
    ],
    bands: lines
      .filter(({ band }) => band)
      .map(({ colour }, i) => ({
        series: [lines.length + 2 * i + 2, lines.length + 2 * i + 1],
        fill: `${colourOf(colour)}26`,
      })),
  };
}

export function Chart(props: ChartProps): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = container.current;
    if (!box) return undefined;
    const plot = new uPlot(
      optionsFor(box, props),
      [props.x, ...props.lines.map((line) => line.values), ...edgesOf(props.lines)],
      box,
    );
    const observer = new ResizeObserver(() => plot.setSize({ width: box.clientWidth, height: HEIGHT }));
    observer.observe(box);
    return () => {
      observer.disconnect();
      plot.destroy();
    };
  });
  return (
    <figure>
      <figcaption>{props.title}</figcaption>
      <div ref={container} role="img" aria-label={props.description} style={{ height: HEIGHT }} />
      <div class="legend note">
        {props.lines.map(({ label, colour, dash, marker }) => (
          <span key={label}>
            <svg
              width={marker ?? 22}
              height={marker ?? 4}
              style={{ color: isToken(colour) ? `var(${colour})` : colour }}
              aria-hidden="true"
            >
              {marker ? (
                <circle cx="50%" cy="50%" r={marker / 2} fill="currentColor" />
              ) : (
                <path d="M0 2h22" stroke="currentColor" stroke-width="2" stroke-dasharray={dash?.join(" ")} />
              )}
            </svg>
            {label}
          </span>
        ))}
      </div>
    </figure>
  );
}
