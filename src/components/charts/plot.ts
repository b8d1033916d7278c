import * as Plot from "@observablehq/plot";
import {INK, LEAST_WIDTH} from "./shape.js";

export {axisLabel, INK} from "./shape.js";

/** Spread into a text mark that may cross a line. */
export const HALO = {stroke: INK.paper, strokeWidth: 4} as const;

/** A Plot chart in the site's style. `description` is its text equivalent: say what it shows, with the numbers. */
export function plot(description: string, options: Plot.PlotOptions): SVGSVGElement {
  const chart = Plot.plot({
    className: "chart",
    ...options,
    width: Math.max(LEAST_WIDTH, options.width ?? 0),
    figure: false
  }) as SVGSVGElement;
  // Each inserted stylesheet makes the browser restyle the whole page. charts.css has the same rules.
  chart.querySelector("style")?.remove();
  chart.setAttribute("role", "img");
  chart.setAttribute("aria-label", description);
  // Plot labels its groups, which have no role to carry a label.
  for (const part of chart.querySelectorAll("[aria-label]")) {
    part.setAttribute("data-mark", part.getAttribute("aria-label") ?? "");
    part.removeAttribute("aria-label");
  }
  return chart;
}

/** A mark's `render` option that sets attributes, such as `data-task`, on the shape of each datum. */
export function withAttributes<Datum>(
  data: readonly Datum[],
  attributes: (datum: Datum) => Readonly<Record<string, string | number>>
): Plot.RenderFunction {
  return (index, scales, values, dimensions, context, next) => {
    const group = next?.(index, scales, values, dimensions, context) ?? null;
    index.forEach((datum, position) => {
      for (const [name, value] of Object.entries(attributes(data[datum])))
        group?.children[position]?.setAttribute(name, String(value));
    });
    return group;
  };
}
