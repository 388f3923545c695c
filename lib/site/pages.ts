import {readdirSync} from "node:fs";

/** The pages of the book, such as "papers/1945-joint-lives": their paths in src, without ".md". */
export function pageNames(): string[] {
  const inFolder = (folder: string): string[] =>
    readdirSync(`src/${folder}`, {withFileTypes: true}).flatMap((entry) => {
      if (entry.isDirectory() && !entry.name.startsWith(".")) return inFolder(`${folder}${entry.name}/`);
      return entry.name.endsWith(".md") ? [folder + entry.name] : [];
    });
  return inFolder("")
    .sort()
    .map((file) => file.replace(/\.md$/, ""));
}
