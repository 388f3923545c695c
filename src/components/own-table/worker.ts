import {requireFileSize, TABLE_LIMITS} from "../../lib/io/limits.js";
import {readMortality, type Candidate, type ReadOptions} from "../../lib/io/mortality/read.js";
import {InputError} from "../../lib/numeric/input-error.js";

export interface Request extends ReadOptions {
  readonly file: Blob;
}

export type Reply = {readonly candidates: readonly Candidate[]} | {readonly problem: string};

async function answer({file, ...options}: Request): Promise<Reply> {
  try {
    requireFileSize(file.size, TABLE_LIMITS);
    return {candidates: readMortality(new Uint8Array(await file.arrayBuffer()), options)};
  } catch (error) {
    // A dropped folder, or a file that has since been moved, fails with a DOMException.
    return {
      problem: error instanceof InputError ? error.message : `the file could not be read: ${(error as Error).message}`
    };
  }
}

onmessage = async ({data}: MessageEvent<Request>) => postMessage(await answer(data));
