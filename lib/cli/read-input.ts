import {createReadStream} from "node:fs";
import {InputError} from "../numeric/input-error.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied"
};

/** The bytes of a file, or of standard input for "-". Stops reading as soon as `maxBytes` is passed. */
export async function readInput(path: string, maxBytes: number): Promise<Uint8Array> {
  const name = path === "-" ? "standard input" : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path, {highWaterMark: 2 ** 20})) {
      size += chunk.length;
      if (size > maxBytes) break;
      chunks.push(chunk);
    }
  } catch (error) {
    const {code = "", message} = error as NodeJS.ErrnoException;
    throw new InputError(`cannot read ${name}: ${CAUSES[code] ?? message}`);
  }
  if (size > maxBytes) throw new InputError(`${name} is larger than the limit of ${Math.round(maxBytes / 2 ** 20)} MB`);
  return Buffer.concat(chunks);
}
