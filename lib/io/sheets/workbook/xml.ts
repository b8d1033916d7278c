// Walks through XML without building a tree. Names lose their prefixes, which differ from writer to writer.
import {Parser} from "saxen";

export type Attribute = (name: string) => string | undefined;

export interface Visitor {
  open?(name: string, attribute: Attribute): void;
  close?(name: string): void;
  text?(text: string): void;
  /** Asked after each closing tag. */
  isDone?(): boolean;
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Throws for XML that is not well formed. Entities that a document declares itself are never expanded. */
export function walkXml(bytes: Uint8Array | undefined, {open, close, text, isDone}: Visitor): void {
  if (!bytes) return;
  const parser = new Parser();
  parser.on("openTag", (name, attributes, decode) =>
    open?.(localName(name), (wanted) => {
      const all = attributes();
      const value = all[wanted] ?? all[Object.keys(all).find((key) => key.endsWith(`:${wanted}`)) ?? ""];
      return value === undefined ? undefined : decode(value);
    })
  );
  parser.on("closeTag", (name) => {
    close?.(localName(name));
    if (isDone?.()) parser.stop();
  });
  parser.on("text", (raw, decode) => text?.(decode(raw)));
  parser.on("cdata", (raw) => text?.(raw));
  parser.on("error", (error) => {
    throw error;
  });
  parser.parse(new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes));
}
