import {readdirSync} from "node:fs";

/** The Markdown files of the book, relative to src, with forward slashes. */
export function pageFiles(): string[] {
  const inFolder = (folder: string): string[] =>
    readdirSync(`src/${folder}`, {withFileTypes: true}).flatMap((entry) => {
      if (entry.isDirectory() && !entry.name.startsWith(".")) return inFolder(`${folder}${entry.name}/`);
      return entry.name.endsWith(".md") ? [folder + entry.name] : [];
    });
  return inFolder("").sort();
}
