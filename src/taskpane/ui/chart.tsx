import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";

export interface Line {
  readonly label: string;
  readonly values: (number | null)[];
  readonly colour: string;
  /** Lines differ in their dashes too, for those who cannot tell the colours apart. */
  readonly dash: number[];
  readonly shadeAbove?: boolean;
}

interface ChartProps {
  readonly title: string;
  /** What the chart shows, for those who cannot see it. */
  readonly description: string;
  readonly xLabel: string;
  readonly x: number[];
  readonly yLabel: string;
  readonly yMax: number;
  readonly lines: readonly Line[];
}

const HEIGHT = 190;
const WHOLE_STEPS = [1, 10, 100, 1e3, 1e4, 1e5].flatMap((power) => [power, 2 * power, 5 * power]);

function optionsFor(box: HTMLElement, { xLabel, yLabel, yMax, lines }: ChartProps): uPlot.Options {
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
    scales: { x: { time: false }, y: { range: [0, yMax] } },
    axes: [
      { ...axis, label: xLabel, size: 24, incrs: WHOLE_STEPS },
      { ...axis, label: yLabel, size: 44 },
    ],
    series: [
      {},
      ...lines.map(({ colour, dash, shadeAbove, values }) => ({
        stroke: colour,
        width: 2,
        dash,
        points: { show: values.filter((value) => value !== null).length === 1 },
        ...(shadeAbove && { fill: `${colour}40`, fillTo: yMax }),
      })),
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
        {props.lines.map(({ label, colour, dash }) => (
          <span key={label}>
            <svg width="22" height="4" aria-hidden="true">
              <path d="M0 2h22" stroke={colour} stroke-width="2" stroke-dasharray={dash.join(" ")} />
            </svg>
            {label}
          </span>
        ))}
      </div>
    </figure>
  );
}
