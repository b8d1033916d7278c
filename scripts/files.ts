import {readdirSync} from "node:fs";
import {posix} from "node:path";

/** Every file below a folder. Links and hidden folders are passed over. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, {withFileTypes: true}).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (entry.isDirectory()) return entry.name.startsWith(".") ? [] : filesIn(path);
    return entry.isFile() ? path : [];
  });
}
