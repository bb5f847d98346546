import Papa from "papaparse";

/** Commas also stand in numbers and descriptions, so they are the weakest evidence. */
const WEIGHTS = { "\t": 3, ";": 2, "|": 1.2, ",": 1 };

const SAMPLE_CHARACTERS = 200_000;
const SAMPLE_ROWS = 300;

/** The widths of the rows that a separator splits. Titles and blank rows say nothing. */
function widthsUnder(delimiter: string, sample: string): number[] {
  const { data } = Papa.parse<string[]>(sample, { delimiter, newline: "\n", preview: SAMPLE_ROWS });
  return data.filter((row) => row.slice(1).some((cell) => cell.trim() !== "")).map((row) => row.length);
}

/** High where many rows have one width, and that is a large one. */
function evenness(widths: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const width of widths) counts.set(width, (counts.get(width) ?? 0) + 1);
  const [width, rows] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [1, 0];
  return (rows + widths.length) * Math.sqrt(width - 1);
}

/** The separator that makes the best table of a text. */
export function separatorOf(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  // Quoted text is taken out line by line, so that a stray quote cannot hide the lines after it.
  const bare = sample.replace(/"[^"\n]*"/g, "x").replaceAll('"', "");
  const trials = Object.entries(WEIGHTS).map(([separator, weight]) => {
    const widths = widthsUnder(separator, bare);
    return { separator, rows: widths.length, score: weight * evenness(widths) };
  });
  // A rival that stands in every description or price is still missing from the header.
  const mostRows = Math.max(...trials.map(({ rows }) => rows));
  if (mostRows === 0) return /[\t;|,]/.exec(bare)?.[0] ?? ",";
  const merit = ({ rows, score }: (typeof trials)[number]): number => score * (rows === mostRows ? 1.5 : 1);
  return trials.reduce((best, trial) => (merit(trial) > merit(best) ? trial : best)).separator;
}
