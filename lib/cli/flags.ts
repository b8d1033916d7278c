import {parseArgs} from "node:util";
import {attempt} from "../common/errors.js";
import {denoise} from "../common/numbers.js";
import {quoted} from "../io/reading.js";
import {isSlip} from "../io/tables/words.js";
import {UsageError} from "./errors.js";

export interface FlagSpec {
  readonly name: string;
  /** A placeholder for the value, such as SECONDS. A flag with neither this nor `choices` is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly help: string;
}

const RANGES = {
  any: [() => true, "a number"],
  whole: [Number.isSafeInteger, "a whole number"],
  count: [(value: number) => Number.isSafeInteger(value) && value > 0, "a whole number from 1"],
  positive: [(value: number) => value > 0, "a number greater than 0"],
  "from-zero": [(value: number) => value >= 0, "a number from 0"]
} as const;

/** The flags of one call. Each way of reading one throws a `UsageError` for a value that makes no sense. */
export class Flags {
  readonly operands: string[] = [];
  private readonly values = new Map<string, string[]>();

  constructor(args: readonly string[], specs: readonly FlagSpec[]) {
    const takesValue = new Map(specs.map(({name, value, choices}) => [name, Boolean(value ?? choices)]));
    const options = Object.fromEntries(
      [...takesValue].map(([name, takes]) => [name, {type: takes ? "string" : "boolean"} as const])
    );
    for (const token of parseArgs({args: [...args], options, strict: false, tokens: true}).tokens) {
      if (token.kind === "positional") this.operands.push(token.value);
      if (token.kind !== "option") continue;
      const {name, rawName, value, inlineValue} = token;
      if (!takesValue.has(name))
        throw new UsageError(`There is no flag ${rawName}.${suggestion(name, [...takesValue.keys()], "--")}`);
      if (!takesValue.get(name) && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
      if (takesValue.get(name) && (!value || (!inlineValue && value.startsWith("--"))))
        throw new UsageError(`${rawName} needs a value.`);
      this.values.set(name, [...(this.values.get(name) ?? []), value ?? ""]);
    }
    for (const {name, choices} of specs) if (choices) this.choice(name, choices);
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  text(name: string): string | undefined {
    return this.values.get(name)?.at(-1);
  }

  /** Every value of a flag that may be repeated. */
  all(name: string): readonly string[] {
    return this.values.get(name) ?? [];
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    const choice = choices.find((other) => other === text?.toLowerCase());
    if (text === undefined || choice) return choice;
    throw new UsageError(
      `--${name} is ${quoted(text)}. Use one of ${choices.map((other) => (other.length > 1 ? other : quoted(other))).join(", ")}.`
    );
  }

  /** A plain decimal number. With `%`, it is so many hundredths. */
  number(name: string, range: keyof typeof RANGES = "any"): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const [, digits, percent] = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?) ?(%?)$/i.exec(text.trim()) ?? [];
    const value = percent ? denoise(Number(digits) / 100) : Number(digits);
    const [isInRange, wanted] = RANGES[range];
    if (Number.isFinite(value) && isInRange(value)) return value;
    const hint = text.includes(",") ? ", with a point for decimals" : "";
    throw new UsageError(`--${name} is ${quoted(text)}. Give ${wanted}${hint}.`);
  }

  /** Every `KEY=VALUE` of a flag that may be repeated. */
  pairs(name: string): Record<string, string> {
    const entries = this.all(name).map((text) => {
      const [, key, value] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
      if (!key) throw new UsageError(`--${name} is ${quoted(text)}. Write two things with = between them.`);
      return [key, value];
    });
    return Object.fromEntries(entries);
  }
}

/** For library calls whose only input is flags: what they refuse is a wrong call. */
export function fromFlags<Value>(read: () => Value): Value {
  const {value, problems} = attempt(read);
  if (problems) throw new UsageError(problems.map((problem) => problem.message).join(" "));
  return value;
}

/** " Did you mean …?" for a word that is a slip or a shortening of a known one, or else nothing. */
export function suggestion(word: string, known: readonly string[], prefix = ""): string {
  const match =
    word.length > 1 &&
    (known.find((other) => isSlip(word, other)) ??
      known.find((other) => other.startsWith(word) || word.startsWith(other)));
  return match ? ` Did you mean ${prefix}${match}?` : "";
}
