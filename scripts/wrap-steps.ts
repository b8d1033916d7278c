// Puts each step of a walkthrough into a section of its own, which the browser can lay out and paint by itself.
import type {tex} from "@mdit/plugin-tex";

type Markdown = Parameters<typeof tex>[0];

/** A markdown-it plugin. A step is an h2 with what follows it. */
export function wrapSteps(markdown: Markdown): void {
  markdown.core.ruler.push("wrap-steps", (state) => {
    if (!state.src.includes('class="dock"')) return;
    const markup = (content: string): (typeof state.tokens)[number] =>
      Object.assign(new state.Token("html_block", "", 0), {content});
    let closing = "";
    state.tokens = state.tokens.flatMap((token) => {
      if (token.type !== "heading_open" || token.tag !== "h2") return token;
      const opening = markup(`${closing}<section>\n`);
      closing = "</section>\n";
      return [opening, token];
    });
    state.tokens.push(markup(closing));
  });
}
