import type {Scene} from "../answer/scene.js";
import type {ChartContent} from "../chart/content.js";
import {frameFor, type Room} from "../chart/frame.js";
import {chartKey} from "../chart/key.js";
import {colourOf, shownContent, todayContent} from "../chart/of-scene.js";
import {picture, pictures} from "../chart/picture.js";
import type {Settings} from "../settings.js";

export interface KeyedChart {
  readonly chart: Element;
  readonly key: HTMLElement;
  readonly content: ChartContent;
}

/** Today's line and the balance on one scale with the moved tasks marked, or the balance alone without a today. */
export function beforeAndAfter(scene: Scene, colour: Settings["colour"], room: Room): KeyedChart {
  const by = colourOf(scene, colour || "moved");
  const [before, content] = [todayContent(scene, by), shownContent(scene, by)];
  const panels = before && [
    {title: "Today", content: before},
    {title: "Proposed", content}
  ];
  return {
    chart: panels ? pictures(panels, room) : picture(content, frameFor([content], room)),
    key: chartKey(content),
    content
  };
}
