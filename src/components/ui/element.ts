type Content = Node | string | undefined;

/** For what is built at each move of a slider, where an `html` template would be parsed anew each time. */
export function element(tag: string, className: string, ...content: Content[]): HTMLElement {
  const made = document.createElement(tag);
  if (className) made.className = className;
  for (const part of content) if (part) made.append(part);
  return made;
}
