import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

export const NOTICES = "THIRD-PARTY-NOTICES.txt";

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const RULE = `\n\n${"-".repeat(80)}\n\n`;

function noticeOf(folder: string): { heading: string; terms: string } {
  const { name, version, license, author } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  ) as Manifest;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /^(licen[cs]e|notice|copying|copyright)/i.test(file.name))
    .map((file) => readFileSync(join(folder, file.name), "utf8").replaceAll("\r", "").trim());
  if (!license && texts.length === 0) throw new Error(`${name} has no licence, so it cannot be bundled.`);
  const by = typeof author === "object" ? author.name : author;
  return {
    heading: [`${name} ${version}`, license, by].filter(Boolean).join(", "),
    terms:
      texts.join("\n\n") || `No licence file comes with it. The terms: https://spdx.org/licenses/${license}`,
  };
}

/** The notices for the packages that these source files belong to. Those with the same terms share one copy. */
export function noticesFor(files: readonly string[]): string {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const byTerms = new Map<string, Set<string>>();
  for (const { heading, terms } of [...folders].sort().map(noticeOf))
    byTerms.set(terms, (byTerms.get(terms) ?? new Set<string>()).add(heading));
  const sections = [...byTerms].map(([terms, headings]) => `${[...headings].join("\n")}\n\n${terms}`);
  return `${["The scripts in this folder are built with these packages.", ...sections].join(RULE)}\n`;
}
