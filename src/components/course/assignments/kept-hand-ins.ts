// Hand-ins stay in the lecturer's browser, so that late ones can join them on another day.
import {type Collection, collectText, type Received} from "../../../lib/course/assignments/collect.js";
import {checksumOf} from "../../../lib/course/assignments/digest.js";
import {handInCode} from "../../../lib/course/assignments/hand-in.js";
import {droppedHandIns} from "../kept.js";

export function keptHandIns(): Collection[] {
  return droppedHandIns.all().map(([, {source, code}]) => collectText(source, code));
}

/** Whether all of them were kept. */
export function keepHandIns(received: readonly Received[]): boolean {
  return received.every((handIn) => {
    const code = handInCode(handIn);
    return droppedHandIns.write(`${handIn.source}:${checksumOf(code)}`, {source: handIn.source, code});
  });
}

export function forgetHandIns(): void {
  for (const [name] of droppedHandIns.all()) droppedHandIns.remove(name);
}
