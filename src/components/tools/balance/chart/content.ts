// What a chart of stations shows, on the board, on paper and in a file.
import type {LoadedStation} from "../../../../lib/line/indicators.js";
import type {Line} from "../../../../lib/line/model.js";
import type {Precision} from "../precision.js";
import type {Colouring} from "./colouring.js";

export interface ChartContent {
  readonly line: Line;
  readonly stations: readonly LoadedStation[];
  /** Where the limit is drawn and idle time ends. */
  readonly cycleTime: number;
  readonly precision: Precision;
  readonly colouring: Colouring;
  readonly pinned?: ReadonlySet<string>;
  /** The tasks that break a rule. */
  readonly faulty?: ReadonlySet<string>;
}

/** Whether each model's load gets a thin bar beside the station's own. */
export function modelBars({models = []}: Line): readonly string[] {
  return models.length > 1 ? models : [];
}

export function modelColour(model: number): string {
  return `var(--model-${model % 5})`;
}

/** The load that no model may pass, on a line with a cap on overload. */
export function overloadLimit({line, cycleTime}: ChartContent): number | undefined {
  return line.maxOverload ? cycleTime * (1 + line.maxOverload) : undefined;
}
