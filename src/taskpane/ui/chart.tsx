import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";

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
}

interface ChartProps {
  readonly title: string;
  /** What the chart shows, for those who cannot see it. */
  readonly description: string;
  readonly xLabel: string;
  readonly x: number[];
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

function optionsFor(box: HTMLElement, { xLabel, xRange, yLabel, yRange, lines }: ChartProps): uPlot.Options {
  const token = (name: string): string => getComputedStyle(box).getPropertyValue(name);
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
      },
      { ...axis, label: yLabel, size: 44 },
    ],
    series: [
      {},
      ...lines.map(({ colour, dash, shadeAbove, stepped, marker, values }): uPlot.Series => {
        const stroke = isToken(colour) ? token(colour) : colour;
        if (marker) return { stroke, paths: () => null, points: { show: true, size: marker, fill: stroke } };
        return {
          stroke,
          width: 2,
          dash,
          points: { show: values.filter((value) => value !== null).length === 1 },
          ...(stepped && { paths: uPlot.paths.stepped?.({ align: 1 }) }),
          ...(shadeAbove && { fill: `${stroke}40`, fillTo: yRange[1] }),
        };
      }),
    ],
  };
}

export function Chart(props: ChartProps): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = container.current;
    if (!box) return undefined;
    const plot = new uPlot(optionsFor(box, props), [props.x, ...props.lines.map((line) => line.values)], box);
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
