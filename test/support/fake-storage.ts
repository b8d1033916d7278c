/** A browser's `localStorage`, with a quota in characters and a switch that blocks it. */
export class FakeStorage {
  items = new Map();
  quota = Infinity;
  isBlocked = false;

  constructor(items = {}) {
    this.items = new Map(Object.entries(items));
  }

  /** What `localStorage` gives. A browser that blocks storage throws here. */
  reach = () => {
    if (this.isBlocked) throw new DOMException("", "SecurityError");
    return this;
  };

  get used() {
    return [...this.items].reduce((total, [key, text]) => total + key.length + text.length, 0);
  }

  get length() {
    return this.items.size;
  }

  key(index) {
    return [...this.items.keys()][index] ?? null;
  }

  getItem(key) {
    return this.items.get(key) ?? null;
  }

  setItem(key, text) {
    const growth = text.length - (this.items.get(key)?.length ?? -key.length);
    if (growth > 0 && this.used + growth > this.quota) throw new DOMException("", "QuotaExceededError");
    this.items.set(key, text);
  }

  removeItem(key) {
    this.items.delete(key);
  }
}
