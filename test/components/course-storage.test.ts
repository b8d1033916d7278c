import {readFileSync} from "node:fs";
import {afterEach, expect, test, vi} from "vitest";
import * as kept from "../../src/components/course/kept.js";

afterEach(() => vi.unstubAllGlobals());

function storageOf(entries) {
  const methods = {
    getItem: (key) => storage[key] ?? null,
    setItem: (key, text) => Object.assign(storage, {[key]: text})
  };
  const storage = Object.assign(Object.create(methods), entries);
  vi.stubGlobal("localStorage", storage);
  return storage;
}

test("everything that version 1 kept in the browser opens whole", () => {
  const released = JSON.parse(readFileSync("test/fixtures/course/storage-1.json", "utf8"));
  storageOf(released);
  const opened = Object.values(kept).flatMap((shelf) => shelf.all().map(([, item]) => item));
  expect(opened).toHaveLength(Object.keys(kept).length);
  for (const text of Object.values(released)) expect(opened).toContainEqual(JSON.parse(text).item);
});

test("what a later version wrote is left alone, and blocked storage says that nothing was kept", () => {
  const later = {"taktbook-course:typed:roster": '{"version":2,"item":"new"}'};
  const storage = storageOf(later);
  expect([kept.typed.read("roster"), kept.typed.write("roster", "old"), {...storage}]).toEqual([
    undefined,
    false,
    later
  ]);
  vi.stubGlobal("localStorage", undefined);
  expect([kept.typed.write("codes", "x"), kept.typed.all()]).toEqual([false, []]);
});
