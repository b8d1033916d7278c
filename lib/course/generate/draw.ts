import {type Random, randomInteger} from "../../common/random.js";

export function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[randomInteger(random, 0, items.length - 1)];
}

/** Draws until a problem is worth setting. */
export function drawUntil<Drawn>(draw: () => Drawn | undefined): Drawn {
  for (;;) {
    const drawn = draw();
    if (drawn !== undefined) return drawn;
  }
}
