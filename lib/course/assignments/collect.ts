// From the files that a lecturer drops in to hand-ins. A file that cannot be read is listed, and stops nothing.
import {unzipSync} from "fflate";
import {LIMITS} from "../../common/limits.js";
import {ASSIGNMENT_LIMITS} from "./assignment.js";
import {type HandIn, handInsIn} from "./hand-in.js";

export interface Received extends HandIn {
  /** The file that it came in. */
  readonly source: string;
}

export interface Unread {
  readonly source: string;
  readonly why: string;
}

export interface Collection {
  readonly received: readonly Received[];
  readonly unread: readonly Unread[];
}

const LARGEST_PACKED_FILE = 200_000;

export function unread(source: string, why: string): Collection {
  return {received: [], unread: [{source, why}]};
}

export function joined(collections: readonly Collection[]): Collection {
  return {received: collections.flatMap(({received}) => received), unread: collections.flatMap(({unread}) => unread)};
}

export function collectText(source: string, text: string): Collection {
  const outcomes = handInsIn(text);
  if (outcomes.length === 0)
    return unread(
      source,
      "It holds no hand-in. Ask the student for the file or the code that the assignment's page gives."
    );
  return joined(
    outcomes.map(({value, problems}, index) => {
      const place = outcomes.length > 1 ? `${source}, code ${index + 1}` : source;
      return value ? {received: [{...value, source: place}], unread: []} : unread(place, problems[0].message);
    })
  );
}

/** A hand-in, a text with many codes, or a zip archive of them, as a learning platform gives its submissions. */
export function collectFile(name: string, bytes: Uint8Array): Collection {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) return collectText(name, decoded(bytes));
  const skipped: Collection[] = [];
  let [files, size] = [0, 0];
  try {
    const entries = unzipSync(bytes, {
      filter({name: path, originalSize}) {
        if (/\/$|(^|\/)(__MACOSX\/|\.)/.test(path)) return false;
        const fits =
          originalSize <= LARGEST_PACKED_FILE &&
          size < LIMITS.unpackedBytes &&
          ++files <= 2 * ASSIGNMENT_LIMITS.students;
        if (fits) size += originalSize;
        else skipped.push(unread(path, "It is too large to be a hand-in, or the archive holds too much."));
        return fits;
      }
    });
    const inside = joined([
      ...Object.entries(entries).map(([path, own]) => collectText(path, decoded(own))),
      ...skipped
    ]);
    // A word processor's file is an archive too, and its parts would mean nothing to the lecturer.
    return inside.received.length > 0 ? inside : unread(name, "It holds no hand-in that can be read.");
  } catch {
    return unread(name, "The archive is damaged. Download it again, or unpack it and drop the files in.");
  }
}

// Notepad may have saved the file again as UTF-16.
function decoded(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}
