import {html} from "htl";
import {listed} from "../../../lib/common/format.js";
import {fold} from "../../ui/figure.js";

/** What `src/data/[case].json.ts` gives as `files`. */
export interface CaseFiles {
  readonly id: string;
  /** The names of its CSV files. */
  readonly tables: readonly string[];
  /** The text of its `reproduce.mjs`. */
  readonly script: string;
}

const code = (text: string, label: string): HTMLElement =>
  html`<pre tabindex="0" role="group" aria-label=${label}><code>${text}</code></pre>`;

/** How to check a walkthrough away from the page. `zipAddress` is that of `src/data/tables/<case>.zip`. */
export function reproduceSection({id, tables, script}: CaseFiles, zipAddress: string): HTMLElement {
  const scriptAddress = `data:text/javascript;charset=utf-8,${encodeURIComponent(script)}`;
  return html`<div class="reproduce">
    <p>You can check this page without trusting it. <a href=${zipAddress} download="${id}.zip">Download the tables</a>
      to get the paper’s data and our ledger as CSV files, which any spreadsheet opens.
      <a href=${scriptAddress} download="reproduce.mjs">Download the script</a> to recompute the headline figures
      yourself. Both hold the paper’s values, and not your changes.</p>
    <p>Save the script in a folder where Taktbook is installed. The first command runs it, and the second lists every
      printed figure beside ours.</p>
    ${code(`node reproduce.mjs\nnpx taktbook reproduce ${id}`, "The commands")}
    ${fold("Read the script", () => html`<div>${code(script, "The script")}<p class="hint">The tables are ${listed(tables, Infinity)}.</p></div>`)}
  </div>`;
}
