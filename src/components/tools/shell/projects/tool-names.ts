/** What the list calls a project of each tool, by route. */
export const TOOL_NAMES: Readonly<Record<string, string>> = {
  "time-study": "Time study",
  balance: "Line balance",
  simulate: "Simulation",
  capacity: "Capacity plan",
  layout: "Floor layout"
};

export function toolName(tool = ""): string {
  return Object.hasOwn(TOOL_NAMES, tool) ? TOOL_NAMES[tool] : "Unknown tool";
}
