// Why figures differ. One slip that is carried down a column is one finding, so causes are what we count.
import {count} from "../common/format.js";
import type {Figure} from "./ledger.js";

export interface Cause {
  /** A few words, shared by every figure that it explains. */
  readonly cause: string;
  /** What happened and what follows from it, in full sentences, with the evidence. */
  readonly what: string;
  readonly changesConclusion: boolean;
  /** A slip of the pen: a number was written down wrongly, and the paper's own working uses the right one. */
  readonly slip: boolean;
}

export interface CountedCause extends Cause {
  /** How many figures it touches, without tallies and repeats. */
  readonly figures: number;
}

/** The causes with their counts, weightiest first. Every differing figure needs a cause, and every cause a figure. */
export function countCauses(ledger: readonly Figure[], causes: readonly Cause[]): CountedCause[] {
  const differing = ledger.filter(({verdict}) => verdict === "differs");
  const orphan = differing.find((figure) => !causes.some(({cause}) => cause === figure.cause));
  if (orphan) throw new Error(`Figure ${orphan.name} differs, and names none of the case's causes.`);
  const weight = ({changesConclusion, slip}: Cause): number => Number(changesConclusion) - Number(slip);
  return causes
    .map((cause) => {
      const touched = differing.filter((figure) => figure.cause === cause.cause);
      if (touched.length === 0) throw new Error(`No figure differs for the cause "${cause.cause}".`);
      return {...cause, figures: touched.filter(({counted}) => counted).length};
    })
    .sort((a, b) => weight(b) - weight(a) || b.figures - a.figures);
}

/** "3 causes, of which 1 is a slip of the pen. None of the causes changes a conclusion of the paper." */
export function describeCauses(causes: readonly Cause[]): string {
  if (causes.length === 0) return "No figure differs.";
  const slips = causes.filter(({slip}) => slip).length;
  const weighty = causes.filter(({changesConclusion}) => changesConclusion).length;
  const areSlips = slips === 1 ? "a slip of the pen" : "slips of the pen";
  const ofWhich =
    slips === causes.length ? `, ${areSlips}` : `, of which ${slips} ${slips === 1 ? "is" : "are"} ${areSlips}`;
  const effect =
    causes.length === 1
      ? `It ${weighty === 1 ? "changes a" : "changes no"}`
      : `${weighty || "None"} of the causes ${weighty > 1 ? "change" : "changes"} a`;
  return `${count(causes.length, "cause")}${slips > 0 ? ofWhich : ""}. ${effect} conclusion of the paper.`;
}
