type Fields = Readonly<Record<string, unknown>>;

const CLASH = Symbol("clash");

/**
 * Joins two tabs' changes to one state, field by field. It gives nothing if both changed the same value or the same
 * list, because the rows of two edited tables cannot be matched safely.
 */
export function merge<State>(base: State, mine: State, theirs: State): State | undefined {
  const joined = join(base, mine, theirs);
  return joined === CLASH ? undefined : (joined as State);
}

export function isSame(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

function join(base: unknown, mine: unknown, theirs: unknown): unknown {
  if (isSame(base, theirs) || isSame(mine, theirs)) return mine;
  if (isSame(base, mine)) return theirs;
  // A table's header and rows belong together.
  if (!hasFields(base) || !hasFields(mine) || !hasFields(theirs) || "rows" in base) return CLASH;
  const fields = Object.keys({...mine, ...theirs}).map((key) => [key, join(base[key], mine[key], theirs[key])]);
  return fields.some(([, value]) => value === CLASH)
    ? CLASH
    : Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

function hasFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
