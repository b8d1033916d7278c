import {tex} from "@mdit/plugin-tex";
import {paceExpressions} from "./scripts/pace-expressions.js";
import {PAGE_START} from "./scripts/page-start.js";
import {wrapSteps} from "./scripts/wrap-steps.js";
import {formulaMarkup} from "./src/components/ui/formula-markup.js";

const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20" width="20" height="20" aria-hidden="true"><path fill="#1f78a8" d="M1 7h5v12H1zM7.5 5h5v14h-5zM14 8h5v11h-5z"/><path fill="#d1552b" d="M0 1.5h20v2H0z"/></svg>`;

// The walkthroughs and the lessons.
const PRESENTABLE = /^\/(cases\/|course\/(?!index$|exercises$|assignments$))/;

type Markdown = Parameters<typeof tex>[0];

// A line never breaks between a number, typed or computed, and its unit.
function keepUnitsWithNumbers(markdown: Markdown): void {
  markdown.core.ruler.push("units", ({tokens}) => {
    for (const token of tokens.flatMap((block) => block.children ?? []))
      if (token.type === "text")
        token.content = token.content.replace(/(^|\d) (?=%|(s|min|h|cm|km|σ)(?!\w))/g, "$1\u00a0");
  });
}

const pages = (folder: string, names: Record<string, string>): {name: string; path: string}[] =>
  Object.entries(names).map(([slug, name]) => ({name, path: `${folder}/${slug}`}));

export default {
  root: "src",
  title: "Taktbook",
  home: `<span class="brand">${LOGO}Taktbook</span>`,
  style: "styles/index.css",
  globalStylesheets: [],
  search: true,
  preserveExtension: true,
  typographer: true,
  toc: {label: "On this page"},
  pages: [
    {
      name: "Case studies",
      pager: "cases",
      pages: pages("/cases", {
        "led-downlight": "LED downlight",
        "hospital-beds": "Hospital beds",
        "fibre-cable": "Fibre-optic cable",
        garment: "Garment sewing"
      })
    },
    {
      name: "Tools",
      pager: null,
      pages: pages("/tools", {
        balance: "Balance a line",
        "time-study": "Time a job",
        simulate: "Simulate a line",
        capacity: "Plan capacity",
        layout: "Lay out a floor"
      })
    },
    {
      name: "Course",
      pager: "course",
      pages: [
        ...pages("/course", {
          "": "Outline",
          takt: "1. Takt and the bottleneck",
          "standard-time": "2. Standard time",
          precedence: "3. Precedence",
          "priority-rules": "4. Priority rules",
          "columns-and-trades": "5. Columns and trades",
          measuring: "6. Measuring a balance",
          "when-rules-fail": "7. When rules fail",
          "real-floors": "8. Real floors",
          "several-operators": "9. Several operators",
          variation: "10. Variation",
          "work-sampling": "11. Work sampling",
          exercises: "Exercises",
          assignments: "Assignments"
        }),
        {name: "Glossary", path: "/glossary"}
      ]
    }
  ],
  head: ({path}: {path: string}): string =>
    `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(LOGO)}">
<link rel="stylesheet" href="/styles/fonts.css">
${path.startsWith("/tools/") ? "<style>:root {--column: 1160px}</style>" : ""}
${PRESENTABLE.test(path) ? '<script type="module" src="/components/ui/present/present.js"></script>' : ""}
<script>${PAGE_START}</script>`,
  header: `<a class="brand" href="/">${LOGO}Taktbook</a>`,
  footer: "Taktbook runs in your browser. Nothing you enter leaves it.",
  markdownIt: (markdown: Markdown): Markdown =>
    markdown
      .use(tex, {delimiters: "brackets", render: formulaMarkup})
      .use(keepUnitsWithNumbers)
      .use(paceExpressions, PRESENTABLE)
      .use(wrapSteps)
};
