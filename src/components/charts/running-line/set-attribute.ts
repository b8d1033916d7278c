/** Setting an attribute makes the browser lay its shape out again, even when the value is the same. */
export function setIfChanged(element: Element, name: string, value: string | number): void {
  if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}
