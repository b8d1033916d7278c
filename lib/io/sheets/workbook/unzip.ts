import {Unzip, UnzipInflate, unzipSync} from "fflate";
import {refuse} from "../../../common/errors.js";
import {LIMITS} from "../../../common/limits.js";

/** Small enough that one step cannot unpack to more than a few megabytes. */
const STEP = 4096;
const MOST_ENTRIES = 5000;

/** Unpacks the wanted files of a zip archive. It trusts no stated size: it stops once a file outgrows its own. */
export function unzipWithinLimits(
  bytes: Uint8Array,
  isWanted: (name: string, size: number) => boolean
): Map<string, Uint8Array> {
  const sizes = new Map<string, number>();
  let total = 0;
  let entries = 0;
  unzipSync(bytes, {
    filter({name, originalSize}) {
      total += originalSize;
      if (total > LIMITS.unpackedBytes || ++entries > MOST_ENTRIES)
        refuse(
          "too-large",
          `The workbook unpacks to more than ${LIMITS.unpackedBytes / 2 ** 20} MB or ${MOST_ENTRIES} parts, the limit. Save the table alone in a new file.`
        );
      if (isWanted(name, originalSize)) sizes.set(name, originalSize);
      return false;
    }
  });

  const files = new Map<string, Uint8Array>();
  let unfinished = sizes.size;
  const archive = new Unzip((file) => {
    const size = sizes.get(file.name);
    if (size === undefined || files.has(file.name)) return;
    const content = new Uint8Array(size);
    let filled = 0;
    files.set(file.name, content);
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      // Throws a RangeError when the file is larger than it said.
      content.set(chunk, filled);
      filled += chunk.length;
      if (isLast && filled === size) unfinished--;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP)
    archive.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  if (unfinished > 0) throw new Error("The archive is incomplete.");
  return files;
}
