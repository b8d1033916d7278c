// Sends a page's `${…}` expressions through src/components/ui/paced.ts, which evaluates each only when it is needed.
import type {tex} from "@mdit/plugin-tex";

type Markdown = Parameters<typeof tex>[0];

const IMPORT = 'import {paced} from "/components/ui/paced.js";';
// These cannot be put into a plain function, or show their result by themselves.
const UNPACED = /\b(await|yield)\s|\b(display|view)\(/;

/** A markdown-it plugin for the pages whose path matches `paths`. */
export function paceExpressions(markdown: Markdown, paths: RegExp): void {
  markdown.core.ruler.push("pace-expressions", ({tokens, src, env, Token}) => {
    if (!paths.test(env.path)) return;
    const isWalkthrough = src.includes('class="dock"');
    let index = 0;
    let isPastOpening = false;
    tokens.forEach((block, position) => {
      isPastOpening ||= block.tag === "h2";
      // A walkthrough's opening fills the first screen. A lesson's may not, so its sentences never wait.
      const isSentence = tokens[position - 1]?.type === "paragraph_open" && block.children?.length !== 1;
      for (const token of block.children ?? [])
        if (token.type === "placeholder" && !UNPACED.test(token.content))
          token.content = `paced(${index++}, ${isPastOpening && (isWalkthrough || !isSentence)}, display, () => (${token.content}\n))`;
    });
    if (index > 0) tokens.unshift(Object.assign(new Token("fence", "code", 0), {info: "js", content: IMPORT}));
  });
}
