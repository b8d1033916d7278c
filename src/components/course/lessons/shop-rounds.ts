// The reader makes rounds of the simulated shop, and watches the estimate settle.
import {html} from "htl";
import {count, percent, short} from "../../../lib/common/format.js";
import {range} from "../../../lib/common/numbers.js";
import {type Round, randomRounds, SHOP, TRUE_SHARE} from "../../../lib/course/lessons/shop.js";
import {standardError} from "../../../lib/study/sampling/shares.js";
import {chartSvg, INK, LEAST_WIDTH, roundTicks, shape} from "../../charts/shape.js";
import {button} from "../../ui/controls.js";
import type {Resize} from "../by-hand.js";

const HEIGHT = 170;
const MARGIN = {left: 42, right: 16, top: 22, bottom: 34};
const OPENING_HOUR = 8;
/** The study opens under way, so that there is already a line to see. */
const OPENING_ROUNDS = 3;

interface Estimate {
  readonly observations: number;
  readonly share: number;
  readonly margin: number;
}

function estimatesOf(rounds: readonly Round[]): Estimate[] {
  let hits = 0;
  return rounds.map(({working}, index) => {
    hits += working.filter(Boolean).length;
    const observations = (index + 1) * SHOP.benches;
    return {observations, share: hits / observations, margin: 2 * standardError(hits / observations, observations)};
  });
}

function estimateChart(estimates: readonly Estimate[], showsTruth: boolean, given: number): SVGSVGElement {
  const width = Math.max(LEAST_WIDTH, given);
  const last = estimates[estimates.length - 1];
  const most = Math.max(10 * SHOP.benches, last.observations);
  const x = (observations: number): number =>
    MARGIN.left + (observations / most) * (width - MARGIN.left - MARGIN.right);
  const y = (share: number): number =>
    MARGIN.top + (1 - Math.min(1, Math.max(0, share))) * (HEIGHT - MARGIN.top - MARGIN.bottom);
  const path = (side: number): string[] =>
    estimates.map(({observations, share, margin}) => `${x(observations)},${y(share + side * margin)}`);
  const muted = {fill: INK.muted};
  return chartSvg(
    `The estimate of the share working, over ${count(last.observations, "observation")}. It is now ${percent(last.share, 1)}.`,
    width,
    HEIGHT,
    shape("text", {y: 11, ...muted}, "Share seen working, with its 95 % interval"),
    [0, 0.5, 1].map((tick) => [
      shape("line", {x1: x(0), x2: x(most), y1: y(tick), y2: y(tick), stroke: INK.line}),
      shape("text", {x: MARGIN.left - 5, y: y(tick) + 4, "text-anchor": "end", ...muted}, percent(tick, 0))
    ]),
    roundTicks(most, width / 110).map((tick) =>
      shape("text", {x: x(tick), y: HEIGHT - 19, "text-anchor": "middle", ...muted}, short(tick))
    ),
    shape("text", {x: x(most / 2), y: HEIGHT - 3, "text-anchor": "middle", ...muted}, "Observations"),
    shape("polygon", {points: [...path(1), ...path(-1).reverse()].join(" "), fill: INK.accentSoft, opacity: 0.35}),
    shape("polyline", {points: path(0).join(" "), fill: "none", stroke: INK.accent, "stroke-width": 2}),
    shape("circle", {cx: x(last.observations), cy: y(last.share), r: 4, fill: INK.accent}),
    showsTruth && [
      shape("line", {class: "limit-line", x1: x(0), x2: x(most), y1: y(TRUE_SHARE), y2: y(TRUE_SHARE)}),
      shape(
        "text",
        {class: "limit-name haloed", x: x(most), y: y(TRUE_SHARE) + 20, "text-anchor": "end"},
        `truth ${percent(TRUE_SHARE, 1)}`
      )
    ]
  );
}

export function shopRounds(resize: Resize): HTMLElement {
  let [seed, taken, showsTruth] = [1, OPENING_ROUNDS, false];
  const benches = html`<div class="shop-floor"></div>`;
  const sentence = html`<p class="sentence" aria-live="polite"></p>`;
  const stage = html`<div style="min-height: ${HEIGHT}px"></div>`;

  function show(): void {
    const all = randomRounds(seed);
    taken = Math.min(taken, all.length);
    const {day, minute, working} = all[taken - 1];
    const estimates = estimatesOf(all.slice(0, taken));
    const {observations, share, margin} = estimates[taken - 1];
    const clock = `${OPENING_HOUR + Math.floor(minute / 60)}:${`${minute % 60}`.padStart(2, "0")}`;
    benches.replaceChildren(
      ...range(SHOP.benches).map(
        (bench) =>
          html`<span class="shop-bench ${working[bench] ? "is-working" : ""}">Bench ${bench + 1}<strong>${working[bench] ? "working" : "idle"}</strong></span>`
      )
    );
    const doubt = margin > 0 ? `, give or take ${short(100 * margin, 1)} points` : "";
    sentence.textContent =
      `Day ${day + 1}, ${clock}. After ${count(observations, "observation")}, your estimate is ${percent(share, 1)} working${doubt}.` +
      (taken === all.length ? " The study is complete." : "");
    for (const each of advancing) each.ariaDisabled = String(taken === all.length);
    truth.textContent = showsTruth ? "Hide the truth" : "Show the truth";
    stage.replaceChildren(resize((width) => estimateChart(estimates, showsTruth, width)));
  }
  const changing = (change: () => void) => (): void => {
    change();
    show();
  };
  const advancing = [
    button(
      "Make a round",
      changing(() => taken++),
      "primary"
    ),
    button(
      "Finish the day",
      changing(() => {
        taken += SHOP.roundsADay - (taken % SHOP.roundsADay);
      })
    )
  ];
  const truth = button(
    "",
    changing(() => {
      showsTruth = !showsTruth;
    }),
    "quiet"
  );
  const again = button(
    "Start a new study",
    changing(() => {
      [seed, taken] = [Math.floor(Math.random() * 2 ** 31), 1];
    }),
    "quiet"
  );
  show();
  return html`<div class="player" role="group" aria-label="Rounds of the shop"><div class="buttons task-keys">${advancing}${truth}${again}</div>${benches}${sentence}${stage}</div>`;
}
