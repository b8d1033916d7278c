import {html} from "htl";
import type {Line} from "../../../../lib/line/model.js";
import {button} from "../../../ui/controls.js";
import type {BalanceInputs} from "../settings.js";
import {keepsOrder, lacksPrecedence} from "./line-settings.js";

/** Asks whether the rows of a table without precedence must keep their order, until the user has said. */
export function orderQuestion(inputs: BalanceInputs, line?: Line): Node | string {
  if (!line || !lacksPrecedence(line) || inputs.values.order !== "") return "";
  const meanwhile = keepsOrder(line, inputs.values) ? "they do" : "they are reshuffled";
  return html`<div class="notice is-warning order-question" role="status">
    <p>The table has no precedence. <b>Must the rows keep their order?</b> For now, ${meanwhile}.</p>
    <span class="buttons">
      ${button("Keep the row order", () => inputs.set({order: "keep"}))}
      ${button("Any order will do", () => inputs.set({order: "free"}))}
    </span>
  </div>`;
}
