/** TeX macros for every formula of the book, static or live. */
export const macros: Readonly<Record<string, string>> = {
  // The actuarial angle. KaTeX's own \angl sets its argument as upright, full-size text.
  "\\ang": "\\angl{$\\scriptstyle #1$}",
  // A status with a term, as a subscript: \ddot a_{\for{x}{n}}.
  "\\for": "#1{:}\\ang{#2}"
};
