import {SaxesParser} from "saxes";
import {InputError} from "../numeric/input-error.js";
import {formatCount, MAX_RUN, MAX_XML_DEPTH} from "./limits.js";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their namespace prefix. */
export interface XmlHandlers {
  open?(name: string, attributes: Attributes, line: number): void;
  /** `text` is what stood since the tag before: the whole content of an element that has no children. */
  close?(name: string, text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Streams XML through the handlers in bounded memory. No entity is expanded but the predefined ones. */
export function readXml(chunks: Iterable<string>, subject: string, {open, close}: XmlHandlers): void {
  const parser = new SaxesParser();
  let depth = 0;
  let text = "";
  let sinceTag = 0;
  const append = (more: string): void => void (text += more);
  parser.on("text", append);
  parser.on("cdata", append);
  parser.on("opentag", ({name, attributes}) => {
    if (++depth > MAX_XML_DEPTH)
      throw new InputError(`${subject} nests XML deeper than the limit of ${MAX_XML_DEPTH} levels`);
    open?.(localName(name), attributes, parser.line);
    text = "";
    sinceTag = 0;
  });
  parser.on("closetag", ({name}) => {
    depth--;
    close?.(localName(name), text);
    text = "";
    sinceTag = 0;
  });
  parser.on("error", ({message}) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 80);
    throw new InputError(`${subject} is damaged or cut short: its XML breaks at line ${parser.line} (${cause})`);
  });
  let started = false;
  for (const chunk of chunks) {
    if (sinceTag > MAX_RUN)
      throw new InputError(`${subject} has more than the limit of ${formatCount(MAX_RUN)} characters between two tags`);
    sinceTag += chunk.length;
    // Editors leave blank lines above the declaration, which XML forbids.
    parser.write(started ? chunk : chunk.trimStart());
    started = true;
  }
  parser.close();
}
