import {math} from "./lib/site/math.js";
import {STORAGE_FALLBACK} from "./lib/site/storage-fallback.js";

/** The sidebar's entries, from names by path. Their order is the order of "Next page" too. */
const pages = (names: Record<string, string>): {path: string; name: string}[] =>
  Object.entries(names).map(([path, name]) => ({path: `/${path}`, name}));

export default {
  title: "Actuarial Notebook",
  root: "src",
  output: process.env.BOOK_OUTPUT ?? "dist",
  pages: [
    ...pages({foundations: "Foundations", tables: "The mortality tables"}),
    {
      name: "Zwinggi",
      pages: pages({
        "papers/1957-refund": "1957: Refunded premiums",
        "papers/1945-joint-lives": "1945: Joint lives",
        "papers/1943-lapses": "1943: Lapses",
        "papers/1943-lapses-results": "1943: Lapses, the results",
        "papers/1958-instalments": "1958: Instalments"
      })
    },
    {
      name: "Hürlimann 1988",
      pages: pages({
        "papers/1988-insurance": "The general life insurance",
        "papers/1988-accounts": "Technical accounts",
        "papers/1988-surplus": "Retention and surplus",
        "papers/1988-examples": "The two examples",
        "papers/1988-risk": "Aggregate claims",
        "papers/1988-portfolio": "Your own portfolio"
      })
    },
    ...pages({findings: "Findings", workbench: "Workbench", notation: "Notation", glossary: "German–English glossary"}),
    {
      name: "Manual",
      open: false,
      pages: pages({
        "manual/assumptions": "Scenarios and links",
        "manual/table-files": "Table files",
        "manual/portfolio-files": "Portfolio files",
        "manual/workbench": "Own code and exports",
        "manual/command-line": "Command line",
        "manual/library": "Library",
        "manual/stop-loss": "Stop-loss engine",
        "manual/accuracy": "Accuracy",
        "manual/benchmarks": "Benchmarks",
        "manual/publishing": "Publishing",
        "manual/extending": "Adding a paper"
      })
    }
  ],
  style: "style/book.css",
  // The default would load web fonts from another host.
  globalStylesheets: [],
  head: `<link rel="icon" href="data:,"><link rel="stylesheet" href="npm:katex/dist/site.css">${STORAGE_FALLBACK}`,
  footer:
    'Look up a symbol in the <a href="/notation">notation</a>, or a German word in the <a href="/glossary">glossary</a>.',
  // Links end in .html, so that any static host serves them.
  preserveExtension: true,
  search: true,
  typographer: true,
  markdownIt: math
};
