// An SVG's content as plain data. Comparing two such drawings is far cheaper than building and comparing elements.

export type Attributes = Readonly<Record<string, string | number | undefined>>;

export interface Mark {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: readonly (Mark | string)[];
}

export type MarkChild = Mark | string | false | undefined | readonly MarkChild[];

const marksIn = new WeakMap<Node, Mark["children"]>();
/** The SVGs that are still empty, while `drafting` runs. */
let drafts: Set<Element> | undefined;

/** What is `undefined` or `false` is left out. */
export function mark(tag: string, attributes: Attributes, ...nested: MarkChild[]): Mark {
  return {tag, attributes, children: flattened(nested, [])};
}

function flattened(nested: readonly MarkChild[], children: (Mark | string)[]): (Mark | string)[] {
  for (let index = 0; index < nested.length; index++) {
    const child = nested[index];
    if (Array.isArray(child)) flattened(child, children);
    else if (child) children.push(child as Mark | string);
  }
  return children;
}

export function elementOf({tag, attributes, children}: Mark): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const name in attributes) if (attributes[name] !== undefined) setAttribute(element, name, attributes[name]);
  for (const child of children) element.append(nodeOf(child));
  return element;
}

const nodeOf = (child: Mark | string): Node | string => (typeof child === "string" ? child : elementOf(child));

// Numbers are cut to hundredths of a pixel.
function setAttribute(element: Element, name: string, value: Attributes[string]): void {
  if (value === undefined) element.removeAttribute(name);
  else element.setAttribute(name, typeof value === "number" ? `${Math.round(value * 100) / 100}` : value);
}

/** Fills an empty SVG with marks: now, or during `drafting`, only if no SVG on the page takes them over. */
export function withMarks<Svg extends Element>(svg: Svg, ...content: MarkChild[]): Svg {
  marksIn.set(svg, mark("svg", {}, content).children);
  if (drafts) drafts.add(svg);
  else fill(svg);
  return svg;
}

function fill(svg: Element): void {
  for (const child of marksIn.get(svg) ?? []) svg.append(nodeOf(child));
}

/** Runs code that draws pictures and patches them into the page. It must not look inside a chart made `withMarks`. */
export function drafting(redraw: () => void): void {
  const outer = drafts;
  const own = new Set<Element>();
  drafts = own;
  try {
    redraw();
  } finally {
    drafts = outer;
    own.forEach(fill);
  }
}

export function hasMarks(element: Element): boolean {
  return marksIn.has(element);
}

/** Gives `shown` the marks of `wanted`, and says whether it could. If not, `wanted` is complete afterwards. */
export function takeMarks(shown: Element, wanted: Element): boolean {
  const [before, after] = [marksIn.get(shown), marksIn.get(wanted)];
  const wasDraft = drafts?.delete(wanted);
  if (after) marksIn.set(shown, after);
  else marksIn.delete(shown);
  if (before && after) update(shown, before, after);
  else if (wasDraft) fill(wanted);
  return Boolean(before && after);
}

function update(parent: Element, before: Mark["children"], after: Mark["children"]): void {
  let node = parent.firstChild;
  for (let index = 0; index < after.length; index++) {
    const shown = before[index];
    const wanted = after[index];
    const present = node;
    node = node?.nextSibling ?? null;
    if (!present) parent.append(nodeOf(wanted));
    else if (wanted === shown) continue;
    else if (typeof wanted === "string" && typeof shown === "string") present.nodeValue = wanted;
    else if (typeof wanted === "string" || typeof shown === "string" || wanted.tag !== shown.tag)
      present.replaceWith(nodeOf(wanted));
    else updateElement(present as Element, shown, wanted);
  }
  for (let spare = before.length - after.length; spare > 0; spare--) parent.lastChild?.remove();
}

function updateElement(element: Element, shown: Mark, wanted: Mark): void {
  for (const name in shown.attributes) if (!(name in wanted.attributes)) element.removeAttribute(name);
  for (const name in wanted.attributes)
    if (wanted.attributes[name] !== shown.attributes[name]) setAttribute(element, name, wanted.attributes[name]);
  update(element, shown.children, wanted.children);
}
