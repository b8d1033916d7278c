// The buttons that save a chart as a file, with its title and key.
import {html} from "htl";
import type {Caption} from "../../../charts/export/caption.js";
import {type Picture, standalone, toPng} from "../../../charts/export/standalone.js";
import {button} from "../../../ui/controls.js";
import {download} from "../../../ui/files.js";

/**
 * Buttons that save the charts within `holder`, one below the other, as they are at the click. The picture is headed
 * by the caption's title, or else by `name`. Give `holder` as a function to draw a chart just for the file.
 */
export function chartDownloads(
  name: string | (() => string),
  holder: Element | (() => Element),
  caption?: () => Caption
): HTMLElement {
  const fileName = (): string => (typeof name === "string" ? name : name());
  const picture = (): Picture =>
    standalone(typeof holder === "function" ? html`<div>${holder()}</div>` : holder, {
      title: fileName(),
      ...caption?.()
    });
  return html`<span class="chart-downloads hint">Save chart as
    ${button("SVG", () => download(fileName(), "svg", picture().text), "quiet")}
    ${button("PNG", async () => download(fileName(), "png", await toPng(picture())), "quiet")}
  </span>`;
}

/** A chart with its buttons below it. */
export function exportable(name: string, chart: Element, caption: Caption = {}): HTMLElement {
  const holder = html`<div>${chart}</div>`;
  return html`<div>${holder}${holder.querySelector("svg") ? chartDownloads(name, holder, () => caption) : null}</div>`;
}
