/** A slow drawing rests this many times as long as it took, so that the page keeps time for the user. */
const REST = 4;
const LONGEST_REST = 2000;

/** Like `paced`, but a heavy drawing in `holder` waits until that is near the screen. */
export function pacedInView(holder: Element, isHeavy: () => boolean, draw: () => void): () => void {
  let [isNear, isDue] = [false, false];
  const request = paced(() => {
    if (!isDue || (!isNear && isHeavy())) return;
    isDue = false;
    draw();
  });
  const observe = (entries: IntersectionObserverEntry[]): void => {
    isNear = entries[entries.length - 1].isIntersecting;
    request();
  };
  new IntersectionObserver(observe, {rootMargin: "300px"}).observe(holder);
  return () => {
    isDue = true;
    request();
  };
}

/** Returns a function that asks for `draw` after the next paint. Requests that come too fast are merged. */
export function paced(draw: () => void): () => void {
  let isAsked = false;
  let readyAt = 0;
  const run = (): void => {
    const start = performance.now();
    isAsked = false;
    draw();
    // Reading a size lays the page out now, so that this is counted too.
    void document.body.offsetHeight;
    readyAt = performance.now() + Math.min(LONGEST_REST, REST * (performance.now() - start));
  };
  return () => {
    if (isAsked) return;
    isAsked = true;
    requestAnimationFrame(() => setTimeout(run, readyAt - performance.now()));
  };
}

/** Calls back, before the paint, when an element gets or changes its width. It must not resize that element at once. */
export function onWidthChange(element: Element, listener: () => void): void {
  let width = 0;
  new ResizeObserver(() => {
    if (element.clientWidth !== width) listener();
    width = element.clientWidth;
  }).observe(element);
}
