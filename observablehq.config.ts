import {math} from "./lib/site/math.js";

const page = (path: string, name: string): {path: string; name: string} => ({path: `/${path}`, name});

export default {
  title: "Actuarial Notebook",
  root: "src",
  output: process.env.BOOK_OUTPUT ?? "dist",
  pages: [
    page("foundations", "Foundations"),
    page("tables", "The mortality tables"),
    {
      name: "Zwinggi",
      pages: [page("papers/1945-joint-lives", "1945: Joint lives")]
    }
  ],
  style: "style/book.css",
  // The default would load web fonts from another host.
  globalStylesheets: [],
  head: '<link rel="icon" href="data:,"><link rel="stylesheet" href="npm:katex/dist/site.css">',
  footer: "",
  // Links end in .html, so that any static host serves them.
  preserveExtension: true,
  search: true,
  typographer: true,
  markdownIt: math
};
