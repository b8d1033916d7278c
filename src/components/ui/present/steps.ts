// A page's steps: what stands before the first h2, then each h2 with what follows it. Framework redraws inside the
// page's blocks and leaves the blocks themselves in place, so they can be hidden without moving anything.

export interface PageStep {
  readonly heading: HTMLElement;
  readonly parts: readonly Element[];
}

/** The children of main, or on a walkthrough those of its sections. */
export function blocksOf(main: HTMLElement): Element[] {
  return [...main.children].flatMap((child) => (child.matches(".dock ~ section") ? [...child.children] : child));
}

export function stepsOf(main: HTMLElement): PageStep[] {
  const steps = [{heading: main.querySelector("h1") ?? main, parts: [] as Element[]}];
  for (const child of blocksOf(main)) {
    if (child instanceof HTMLElement && child.matches("h2")) steps.push({heading: child, parts: []});
    // The dock belongs to every step.
    if (!child.matches(".dock")) steps[steps.length - 1].parts.push(child);
  }
  return steps;
}

/** The step being read: the last whose heading has reached the upper part of the window. */
export function stepInView(steps: readonly PageStep[]): number {
  if (scrollY === 0) return 0;
  return Math.max(
    0,
    steps.findLastIndex(({heading}) => heading.getBoundingClientRect().top < innerHeight / 3)
  );
}

/** Shows one step alone, or with no index, all. */
export function showOnly(steps: readonly PageStep[], index?: number): void {
  steps.forEach(({parts}, each) => {
    for (const part of parts) part.classList.toggle("is-offstage", index !== undefined && each !== index);
  });
}
