/** A slow drawing rests this many times as long as it took, so that the page keeps time for the user. */
const REST = 4;

/** Returns a function that asks for `draw` after the next paint. Requests that come too fast are merged. */
export function paced(draw: () => void): () => void {
  let isAsked = false;
  let readyAt = 0;
  const run = (): void => {
    const start = performance.now();
    isAsked = false;
    draw();
    readyAt = performance.now() + REST * (performance.now() - start);
  };
  return () => {
    if (isAsked) return;
    isAsked = true;
    requestAnimationFrame(() => setTimeout(run, readyAt - performance.now()));
  };
}
