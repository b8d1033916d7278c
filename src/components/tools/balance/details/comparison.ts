// Every method's balance side by side.
import {html} from "htl";
import {short} from "../../../../lib/common/format.js";
import {CONVENTION_CHOICES} from "../../../charts/conventions.js";
import {controls, entry, select} from "../../../ui/controls.js";
import {type Column, numberColumn, table, textColumn} from "../../../ui/table.js";
import {pacedInView} from "../../shell/paced.js";
import {type Candidate, isFound, type Offered} from "../answer/candidates.js";
import {badge} from "../answer/figures.js";
import {fromToday, isLarge, paceOf} from "../answer/scene.js";
import {type Offer, showing} from "../answer/session.js";
import {hasStations} from "../question/line-settings.js";
import {BALANCE_NAMES, type BalanceInputs, type BalanceKey} from "../settings.js";

export function comparisonPanel(inputs: BalanceInputs): {element: HTMLElement; show(offer?: Offer): void} {
  const holder = html`<div class="compared"></div>`;
  let shown: Offer | undefined;
  const draw = pacedInView(
    holder,
    () => isLarge(shown?.context),
    () => {
      const hadFocus = holder.contains(document.activeElement);
      holder.replaceChildren(shown ? comparison(shown, (key) => inputs.set(showing(key, inputs.values))) : "");
      if (hadFocus) holder.querySelector<HTMLElement>(":checked")?.focus({preventScroll: true});
    }
  );
  const conventions = (Object.keys(CONVENTION_CHOICES) as (keyof typeof CONVENTION_CHOICES)[]).map((name) =>
    select(inputs, name)
  );
  return {
    element: html`<div>${holder}<details><summary>Search and conventions</summary>
      ${controls(entry(inputs, "timeLimit"), select(inputs, "smooth"), entry(inputs, "seed"))}${controls(...conventions)}
    </details></div>`,
    show(offer) {
      shown = offer;
      draw();
    }
  };
}

function comparison({candidates, context, picked}: Offer, onPick: (key: BalanceKey) => void): Node {
  const {line, precision} = context;
  // The rules all refuse the same things, so one sentence stands for their rows.
  const refused = candidates.filter(({problems, key}) => key !== "optimal" && problems?.[0].code === "unsupported");
  const figure = (title: string, text: (balance: Offered) => string | number | undefined): Column<Candidate> =>
    numberColumn(title, ({balance}) => balance && text(balance));
  const isShared = candidates.some(({balance}) => balance && balance.operators !== balance.stations.length);
  const columns = [
    textColumn<Candidate>(
      "Balance",
      ({key}) =>
        html`<label><input type="radio" name="shown-balance" value=${key} checked=${key === picked.key} onchange=${() => onPick(key)}> ${BALANCE_NAMES[key]}</label>`
    ),
    ...(isShared ? [figure("People", ({operators}) => short(operators))] : []),
    figure("Stations", ({stations}) => stations.length),
    figure("Bottleneck", (balance) => precision.time(paceOf(line, balance))),
    figure("Efficiency", ({efficiency}) => precision.share(efficiency)),
    figure("Smoothness", ({smoothnessIndex}) => precision.smoothness(smoothnessIndex)),
    ...(hasStations(line) ? [figure("Moves", (balance) => fromToday(line, balance).moves?.length)] : []),
    textColumn<Candidate>("Standing", (candidate) =>
      isFound(candidate) ? badge(candidate, context) : candidate.problems ? "No balance" : "Working…"
    )
  ];
  const rows = candidates.filter((candidate) => !refused.includes(candidate));
  return html.fragment`${table(rows, columns, {
    label: "Balances compared",
    rowAttributes: ({key}) => ({class: key === picked.key ? "is-best" : null})
  })}${[...new Set(refused.map(({problems = []}) => problems[0].message))].map((message) => html`<p class="hint">${message}</p>`)}`;
}
