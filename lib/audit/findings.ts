import type {Finding} from "./finding.js";
import {findings1943} from "./findings-1943.js";
import {findings1945} from "./findings-1945.js";
import {findings1957} from "./findings-1957.js";
import {findings1958} from "./findings-1958.js";
import {findings1988} from "./findings-1988.js";

export function bookFindings(): Finding[] {
  return [findings1943, findings1945, findings1957, findings1958, findings1988].flatMap((findings) => findings());
}
