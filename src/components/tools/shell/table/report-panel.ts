// Holds the report on an import, in its place or, for a wide sheet, over the whole window.
import {html} from "htl";
import {button} from "../../../ui/controls.js";

export interface ReportPanel {
  readonly element: HTMLElement;
  /** The button that moves the report between the two. The report places it. */
  readonly resize: HTMLElement;
  /** Replaces the report, keeping the focus and the scrolling where they were. */
  show(report: Node): void;
  clear(): void;
}

export function reportPanel(label: string): ReportPanel {
  const content = html`<div></div>`;
  const dialog = html<HTMLDialogElement>`<dialog class="import-dialog" aria-label=${label}></dialog>`;
  const element = html`<div>${content}${dialog}</div>`;
  const resize = button("Enlarge", () => (dialog.open ? dialog.close() : enlarge()));
  const enlarge = (): void => {
    dialog.append(content);
    resize.textContent = "Shrink";
    dialog.showModal();
    resize.focus();
  };
  dialog.onclose = (): void => {
    element.prepend(content);
    resize.textContent = "Enlarge";
    resize.focus();
  };
  const sheet = (): Element | null => content.querySelector(".import-report > .sheet-view");
  return {
    element,
    resize,
    show(report) {
      const focused = content.contains(document.activeElement) ? document.activeElement : null;
      const {scrollLeft = 0, scrollTop = 0} = sheet() ?? {};
      content.replaceChildren(report);
      if (!focused) return;
      sheet()?.scrollTo(scrollLeft, scrollTop);
      const twin = [...content.querySelectorAll("select")].find((list) => list.ariaLabel === focused.ariaLabel);
      (twin ?? content.querySelector("button"))?.focus();
    },
    clear() {
      dialog.close();
      content.replaceChildren();
    }
  };
}
