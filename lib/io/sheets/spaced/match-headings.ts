// Shares the words of a header among columns whose kinds are known, so that each heading suits the cells below it.
import {range} from "../../../common/numbers.js";
import type {Cells} from "../../reading.js";
import {
  FLOW_HEADINGS,
  PLACE_HEADINGS,
  READING_HEADING,
  roleOf,
  STUDY_HEADINGS,
  TASK_HEADINGS
} from "../../tables/headings.js";
import {unitNamed} from "../../tables/time.js";
import {fold, plainWords} from "../../tables/words.js";
import type {Kind} from "./by-cells.js";
import {isNumber} from "./words.js";

const SUITS: Readonly<Record<Kind, RegExp>> = {
  L: /^(predecessors|followers)$/,
  K: /^(id|place|from|subgroup|station|department)$/,
  T: /^(id|name|machine|predecessors|followers|zone|station|value|from|to|place|department|pinned|skill|effort|cond.*|cons.*)$/,
  N: /^(time|cycleTime|reading|mean|rating|allowance|frequency|operators|sd|weight|x|y|station|predecessors|followers|skill|effort|cond.*|cons.*)$/
};
/** Words that lead into a heading, and words that only ever continue one. */
const OPENER =
  /^(immediate|direct|standard|std|work|task|basic|normal|observed|average|total|processing|hourly|performance|of|per|that|must)$/;
const FOLLOWER = /^(of|per|in|kerja|baku|needed|required|type|kind|name|factor|%)$|^[([/]/;
const LONGEST = 5;
const MOST_WORDS = 150;

/** One heading for each column, or nothing if equally good cuts would put the time over different columns. */
export function matchHeadings(words: Cells, kinds: readonly Kind[]): Cells | undefined {
  if (words.length > MOST_WORDS || kinds.length > MOST_WORDS) {
    const spare = words.length - kinds.length;
    return spare < 0 ? undefined : [words.slice(0, spare + 1).join(" "), ...words.slice(spare + 1)];
  }
  const merits = new Map<string, number>();
  const meritOf = (start: number, end: number, kind: Kind): number => {
    const key = `${start} ${end} ${kind}`;
    if (!merits.has(key)) merits.set(key, merit(words.slice(start, end), kind));
    return Number(merits.get(key));
  };
  const [early, late] = [1e-9, -1e-9].map((bias) => bestCut(words, kinds, meritOf, bias));
  const timeIn = (header?: Cells): number | undefined =>
    header?.findIndex((heading) => roleOf(heading, TASK_HEADINGS) === "time");
  return timeIn(early) === timeIn(late) ? early : undefined;
}

function bestCut(
  words: Cells,
  kinds: readonly Kind[],
  meritOf: (start: number, end: number, kind: Kind) => number,
  bias: number
): Cells | undefined {
  // best[end] is the best way to give the first `end` words to the columns so far.
  let best: ({score: number; header: Cells} | undefined)[] = [{score: 0, header: []}];
  for (const kind of kinds) {
    const before = best;
    best = range(words.length + 1).map((end) => {
      const options = range(Math.min(end, LONGEST) + 1).flatMap((length) => {
        const own = before[end - length];
        return own ? {score: own.score + meritOf(end - length, end, kind) - bias * end, own, length} : [];
      });
      const [top] = options.sort((a, b) => b.score - a.score);
      return top && {score: top.score, header: [...top.own.header, words.slice(end - top.length, end).join(" ")]};
    });
  }
  return best[words.length]?.header;
}

function rolesOf(heading: string): string[] {
  const roles = [TASK_HEADINGS, STUDY_HEADINGS, FLOW_HEADINGS, PLACE_HEADINGS].flatMap(
    (vocabulary) => roleOf(heading, vocabulary) ?? []
  );
  return roles.length === 0 && heading.length > 1 && unitNamed(heading) ? ["time"] : roles;
}

function merit(words: Cells, kind: Kind): number {
  if (words.length === 0) return -1.5;
  const roles = rolesOf(words.join(" "));
  // “Cycle” may stand in the corner, over the names of the elements.
  const isCorner = READING_HEADING.test(plainWords(words.join(" "))) && !words.some(isNumber);
  const fit =
    roles[0] === "ignore"
      ? 0.3
      : roles.some((role) => SUITS[kind].test(role))
        ? 2
        : roles.length > 0 && !isCorner
          ? -2
          : 0;
  const folded = words.map(fold);
  // A word that would be a heading of another kind by itself hardly belongs to this one.
  const heads = new Set(
    words.flatMap((word, at) =>
      OPENER.test(folded[at]) || (at > 0 && (FOLLOWER.test(folded[at]) || isNumber(word) || unitNamed(word)))
        ? []
        : (rolesOf(word)[0]?.replace("name", "id") ?? [])
    )
  );
  const flaws = [
    0.8 * Math.max(0, heads.size - 1),
    FOLLOWER.test(folded[0]) && folded[0] !== "name" ? 2.5 : 0,
    words.length > 1 && (isNumber(words[0]) || words.filter(isNumber).length > 1) ? 2 : 0,
    OPENER.test(folded.at(-1) ?? "") && !(words.length === 1 && fit > 0 && folded[0] !== "hourly") ? 1 : 0,
    // Before a word for time stands a word that qualifies it, seldom an unknown one.
    roles[0] === "time" && words.length > 1 && !OPENER.test(folded[0]) && rolesOf(words[0])[0] !== "time" ? 0.3 : 0,
    kind === "K" ? 0.3 * (words.length - 1) : 0,
    // Unknown words are shared out evenly rather than heaped on a known heading.
    0.05 * (words.length - 1) ** 2
  ];
  return flaws.reduce((left, flaw) => left - flaw, fit);
}
