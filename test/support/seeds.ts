import {range} from "../../lib/common/numbers.js";

const factor = Number(process.env.SEED_FACTOR ?? 1);

/** How many random cases a property test tries. `SEED_FACTOR=20 npx vitest run exact` tries twenty times as many. */
export const tries = (amount) => Math.ceil(amount * factor);
export const seeds = (amount) => range(tries(amount));
