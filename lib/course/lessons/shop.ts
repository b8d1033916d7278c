// A simulated shop for work sampling. Its days are seeded, so a whole class sees the same shop.
import {range, sum} from "../../common/numbers.js";
import {randomInteger, seededRandom} from "../../common/random.js";

export const SHOP = {benches: 6, minutes: 480, days: 10, roundsADay: 20};
/** The day, from 0, on which the parts came late. */
export const BAD_DAY = 6;
/** For so many minutes after each full hour, most people are away fetching parts. */
export const FETCHING = 6;

export interface Round {
  readonly day: number;
  readonly minute: number;
  /** For each bench, whether its operator was seen working. */
  readonly working: readonly boolean[];
}

function benchDay(day: number, bench: number): boolean[] {
  const random = seededRandom(1000 * day + bench);
  const minutes: boolean[] = [];
  while (minutes.length < SHOP.minutes) {
    minutes.push(...Array<boolean>(randomInteger(random, 10, 50)).fill(true));
    minutes.push(...Array<boolean>(randomInteger(random, 1, day === BAD_DAY ? 40 : 9)).fill(false));
  }
  const fetches = range(SHOP.minutes / 60).map(() => random() < 0.8);
  return minutes
    .slice(0, SHOP.minutes)
    .map((isWorking, minute) => isWorking && !(minute % 60 < FETCHING && fetches[Math.floor(minute / 60)]));
}

const TRUTH = range(SHOP.days).map((day) => range(SHOP.benches).map((bench) => benchDay(day, bench)));

/** What a camera would find, by watching every bench in every minute. */
export const TRUE_SHARE = shareOf(TRUTH.flat(2));

function shareOf(sightings: readonly boolean[]): number {
  return sum(sightings.map(Number)) / sightings.length;
}

export function workingShare(rounds: readonly Round[]): number {
  return shareOf(rounds.flatMap(({working}) => working));
}

function roundsAt(minutesOf: (day: number) => number[]): Round[] {
  return TRUTH.flatMap((benches, day) =>
    minutesOf(day).map((minute) => ({day, minute, working: benches.map((bench) => bench[minute])}))
  );
}

/** The whole study, in order, at random times. */
export function randomRounds(seed: number): Round[] {
  const random = seededRandom(seed);
  return roundsAt(() =>
    range(SHOP.roundsADay)
      .map(() => randomInteger(random, 0, SHOP.minutes - 1))
      .sort((a, b) => a - b)
  );
}

export const HOURLY_ROUNDS = roundsAt(() => range(SHOP.minutes / 60).map((hour) => 60 * hour));
