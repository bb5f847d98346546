import { Marked } from "marked";
import { POLICIES } from "../headers";
import { NOTICES } from "./notices";
import { READY_WORKING } from "./ready-working";
import { referenceMarkdown } from "./reference";

const STYLE = `
  :root { color-scheme: light dark; }
  body { max-width: 50rem; margin: 0 auto; padding: 1rem; font: 16px/1.5 "Segoe UI", system-ui, sans-serif; }
  h2 { margin-top: 2.5rem; border-bottom: 1px solid gray; }
  table { width: 100%; margin: 1rem 0; border-collapse: collapse; }
  th, td { padding: 0.25rem 0.75rem 0.25rem 0; border-bottom: 1px solid #8884; text-align: left; vertical-align: top; }
  code { font-size: 0.9em; }`;

const WORKING_LINK = `Data Tables, Goal Seek and Solver do not work with add-in functions. For those, and for checking the solver, [download the working](${READY_WORKING}): the paper's calculation in plain cells, which needs no add-in.`;

/** help.html, the page behind every function's help URL. Each heading is an anchor. */
export function helpPage(): string {
  const marked = new Marked({
    renderer: {
      heading: ({ text, depth }) =>
        `<h${depth} id="${text.toLowerCase().replaceAll(" ", "-")}">${text}</h${depth}>\n`,
      // The site does not serve the manual, so a link into it is left as its words.
      link: ({ href, text }) =>
        /\.md(#|$)/.test(href) ? `${text} (docs/${href.replace(/#.*/, "")})` : false,
    },
  });
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICIES.help}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>EXPEDITE function reference</title>
<link rel="icon" href="assets/icon-32.png">
<style>${STYLE}</style>
</head>
<body><main>
${marked.parse(referenceMarkdown().replace("\n## ", `\n${WORKING_LINK}\n\n## `), { async: false })}<p>Licences of the code that is bundled with <a href="${NOTICES}">the add-in</a> and with <a href="workbook/${NOTICES}">the browser workbook</a>.</p>
</main></body>
</html>
`;
}
