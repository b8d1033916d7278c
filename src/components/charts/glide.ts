const GLIDE = {duration: 260, easing: "ease-out"};
const TASK_PARTS = "rect[data-task], text[data-label-of]";

function nameOf(part: Element): string {
  return `${part.tagName} ${part.getAttribute("data-task") ?? part.getAttribute("data-label-of")}`;
}

/** Puts a new yamazumi in a holder, and lets each task slide there from where it stood in the old one. */
export function glideTo(holder: HTMLElement, chart: Element): void {
  const boxes = (): Map<string, {part: Element; box: DOMRect}> =>
    new Map(
      [...holder.querySelectorAll(TASK_PARTS)].map((part) => [nameOf(part), {part, box: part.getBoundingClientRect()}])
    );
  const before = matchMedia("(prefers-reduced-motion: reduce)").matches ? undefined : boxes();
  holder.replaceChildren(chart);
  if (!before?.size) return;
  for (const [name, {part, box}] of boxes()) {
    const old = before.get(name)?.box ?? box;
    if (old.x !== box.x || old.y !== box.y)
      part.animate({translate: [`${old.x - box.x}px ${old.y - box.y}px`, "0 0"]}, GLIDE);
  }
}
