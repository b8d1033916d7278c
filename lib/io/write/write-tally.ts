import type {Tally} from "../../study/sampling/tally.js";
import type {OutputRows} from "./write-table.js";

/** A tally with a column for each day, which reads back as it was. */
export function tallyRows({activities, days}: Tally): OutputRows {
  const headings = activities[0].counts.map(
    (_, day, all) => days?.[day] ?? (all.length > 1 ? `day ${day + 1}` : "count")
  );
  return [
    ["activity", "is idle", "rating", ...headings],
    ...activities.map(({id, isIdle, rating = "", counts}) => [id, isIdle ? "yes" : "no", rating, ...counts])
  ];
}
