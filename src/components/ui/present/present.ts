// Adds a Present button to the page that loads it. The page needs to do nothing.
import {html} from "htl";
import {startPresenting} from "./presentation.js";

const main = document.querySelector("main");
const button = html<HTMLButtonElement>`<button type="button" class="present-button" title="Full screen, one step at a time">Present</button>`;

if (main) {
  button.onclick = (): void => startPresenting(main);
  main.querySelector("h1")?.before(button);
}
