// The browser's storage, which may be blocked or full at any moment.

export type StorageFault = "blocked" | "full";

export function readStored(key: string): {text?: string; fault?: StorageFault} {
  try {
    return {text: localStorage.getItem(key) ?? undefined};
  } catch {
    return {fault: "blocked"};
  }
}

/** Without a text, the entry is removed. */
export function writeStored(key: string, text?: string): StorageFault | undefined {
  try {
    if (text === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
  } catch (error) {
    return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
  }
}
