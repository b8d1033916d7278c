// A problem's answers in a few characters each, for marking on paper. Every way of breaking a tie is in them.
import {range} from "../common/numbers.js";
import {type Exercise, partsOf, type Step} from "./model.js";

/** One way through a problem: right answers to its one open part that lead to the same later answers. */
export interface Route {
  readonly answers: readonly string[];
  readonly parts: readonly Step[];
}

const LABELS = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"];
/** Beyond this many characters, a marker is better served by the rule that makes an answer right. */
const LONGEST_LIST = 90;

/** `open` is the part that has several right balances, or −1. */
export function routesThrough(exercise: Exercise): {open: number; routes: Route[]} {
  const parts = partsOf(exercise);
  const keys = parts.map(({key}) => key);
  const open = parts.findIndex(({form}) => form === "stations");
  const answers = parts[open]?.everyAnswer?.();
  if (!answers) return {open, routes: [{answers: [], parts}]};
  const routes = new Map<string, {answers: string[]; parts: readonly Step[]}>();
  for (const answer of answers) {
    const followed = partsOf(exercise, keys.with(open, answer));
    const later = followed.map(({key}) => key).join();
    if (!routes.get(later)?.answers.push(answer)) routes.set(later, {answers: [answer], parts: followed});
  }
  return {open, routes: [...routes.values()]};
}

/** The key to each part. Where a tie changes later answers, (i), (ii) and so on tie them to their balances. */
export function compactKey(exercise: Exercise): string[] {
  const {open, routes} = routesThrough(exercise);
  const labelled = (texts: readonly string[]): string =>
    new Set(texts).size === 1
      ? texts[0]
      : texts.map((text, route) => `(${LABELS[route] ?? route + 1}) ${text}`).join("; ");
  return routes[0].parts.map((part, index) => {
    if (part.form === "number") return labelled(routes.map(({parts}) => numberKey(parts[index])));
    const lists = index === open ? routes.map(({answers}) => answers) : [part.everyAnswer?.() ?? []];
    const text =
      lists[0].length > 0 && labelled(lists.map((answers) => factored(answers, part.isOrdered ? " " : " | ")));
    return text && (text.length <= LONGEST_LIST || !part.rightIf)
      ? text
      : `${part.rightIf ?? "Any that keeps the rule"}, such as ${part.key}`;
  });
}

function numberKey({key, numeric}: Step): string {
  const count = numeric?.right[1]?.value;
  return count === undefined ? key : `${key} or ${count.toLocaleString("en-US")}`;
}

/** "A | B C | D" and "A | B D | C" become "A | [B C | D or B D | C]". */
function factored(answers: readonly string[], separator: string): string {
  const paths = answers.map((answer) => answer.split(separator));
  const placed = (path: readonly string[], length: number): string =>
    path.slice(0, length).join(" ").split(" ").sort().join();
  const cuts = range(Math.min(...paths.map(({length}) => length))).filter((length) =>
    paths.every((path) => placed(path, length) === placed(paths[0], length))
  );
  const stretches = cuts.map((start, index) => [
    ...new Set(paths.map((path) => path.slice(start, cuts[index + 1]).join(separator)))
  ]);
  // Choices may be written apart only if any of one goes with any of another.
  if (stretches.reduce((product, {length}) => product * length, 1) !== paths.length) return `[${answers.join(" or ")}]`;
  return stretches.map((choices) => (choices.length > 1 ? `[${choices.join(" or ")}]` : choices[0])).join(separator);
}
