// A lesson's prediction and its closing questions. Make each once: they keep their own state.
import {html} from "htl";
import type {Choice, Option, Quiz} from "../../../lib/course/lessons/quiz.js";
import {button, uniqueId} from "../../ui/controls.js";
import {answerBox, feedback} from "../answer-box.js";
import {lessons} from "../kept.js";

function options(choice: Choice, respond: (option: Option) => Node): HTMLElement {
  const id = uniqueId();
  const reply = html`<div role="status"></div>`;
  const buttons = choice.options.map((option) => {
    const key = button(option.text, () => {
      for (const other of buttons) other.ariaPressed = String(other === key);
      reply.replaceChildren(respond(option));
    });
    key.ariaPressed = "false";
    return key;
  });
  return html`<div class="answer" role="group" aria-labelledby=${id}>
    <p id=${id}>${choice.prompt}</p><div class="buttons options">${buttons}</div>${reply}
  </div>`;
}

/** Asks first. Any answer then brings the explanation and whatever `reveal` draws. */
export function prediction({prediction: choice}: Quiz, reveal?: () => Node): HTMLElement {
  const shown = html`<div class="reveal"></div>`;
  const asking = options(choice, ({isRight}) => {
    if (reveal && !shown.firstChild) shown.append(reveal());
    return feedback(isRight ? "right" : "wrong", isRight ? "As you predicted." : "Not so.", choice.explanation);
  });
  return html`<div class="prediction"><p class="eyebrow">Predict first</p>${asking}${shown}</div>`;
}

/** The lesson's closing questions. Which were answered rightly is kept, for the outline. */
export function questions(quiz: Quiz): HTMLElement {
  const lesson = location.pathname.replace(/^.*\/|\.html$/g, "");
  const rightSoFar = (): number[] => lessons.read(lesson)?.right ?? [];
  const items = quiz.questions.map((question, index) => {
    const record = (): void =>
      void lessons.write(lesson, {right: [...new Set([...rightSoFar(), index])], of: quiz.questions.length});
    const asking =
      "options" in question
        ? options(question, ({isRight, why = ""}) => {
            if (isRight) record();
            return isRight ? feedback("right", "Right.", question.explanation) : feedback("wrong", "Not right.", why);
          })
        : answerBox(question, {onSettled: (_, isShown) => isShown || record()});
    return html`<li>${asking}${rightSoFar().includes(index) ? html`<p class="hint answered">✓ You have answered this before.</p>` : null}</li>`;
  });
  return html`<ol class="questions">${items}</ol>`;
}
