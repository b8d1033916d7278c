// Station-oriented branching: what the next station could hold, at which place and with how many operators.
import type {Budget} from "../../budget.js";
import {Fillings, type LoadRules} from "./fillings.js";
import {OpenStation} from "./open-station.js";
import type {PartialSolution} from "./partial-solution.js";

/** `skips` counts the usable places that were passed over to reach `place`. */
type Visit = (station: OpenStation, place: number, skips: number) => void;

/** Once nothing is due by any place, the line may as well go on beyond every earliest place. */
const FAR_PLACE = Number.MAX_VALUE;

export class LoadLister {
  private readonly station: OpenStation;
  private readonly fillings: Fillings;
  /** The unassigned nodes that may be used next, in the order of the rules. */
  private open: number[] = [];

  constructor(
    private readonly partial: PartialSolution,
    private readonly rules: LoadRules,
    private readonly budget: Budget
  ) {
    this.station = new OpenStation(partial);
    this.fillings = new Fillings(partial, this.station, rules, budget);
  }

  /** Visits the loads for a station after `lastPlace`. Returns false if effort or time ran out before the last. */
  list(lastPlace: number, operatorsLeft: number, visit: Visit): boolean {
    const {partial, station, fillings} = this;
    const {nodes, rules} = partial.instance;
    const deadline = partial.firstDeadline();
    const first = deadline === Infinity ? FAR_PLACE : lastPlace + 1;
    this.gatherOpenNodes();
    let isComplete = true;
    let skips = 0;
    for (const place of this.placesBetween(first, deadline)) {
      if (!partial.canMeetDeadlines(place)) break;
      if (skips > this.rules.effort || this.budget.spend(this.open.length)) return false;
      let isUsable = false;
      const offer = (): void => {
        // A later place is only worth taking for a node that may not come sooner.
        const needsPlace = place === first || this.holdsAny((node) => nodes[node].earliest === place);
        if (needsPlace && this.needsWholeCrew()) visit(station, place, skips);
      };
      const fill = (): void => {
        fillings.list(this.open, operatorsLeft - station.crew, offer);
        isComplete &&= fillings.isComplete;
        isUsable ||= fillings.looked > 0;
      };
      for (let crew = 1; crew <= Math.min(rules.maxOperators, operatorsLeft); crew++) {
        if (this.begin(place, crew, operatorsLeft - crew, deadline === Infinity)) {
          if (rules.isCrewSet && crew > 1) isComplete = this.aroundEachLongNode(fill) && isComplete;
          else fill();
        }
        station.popTo(0);
      }
      if (isUsable) skips++;
    }
    return isComplete;
  }

  private gatherOpenNodes(): void {
    const {isAssigned} = this.partial;
    const {order, partOf} = this.rules;
    const part = partOf?.reduce((first, own, node) => (isAssigned[node] ? first : Math.min(first, own)), Infinity);
    this.open = order.filter((node) => !isAssigned[node] && partOf?.[node] === part);
  }

  private placesBetween(first: number, deadline: number): number[] {
    if (deadline === Infinity) return [first];
    const later = new Set<number>();
    for (const node of this.open) {
      const {earliest} = this.partial.instance.nodes[node];
      if (earliest > first && earliest <= deadline) later.add(earliest);
    }
    return [first, ...[...later].sort((a, b) => a - b)];
  }

  /** Staffs the station and puts on the nodes that cannot wait for another. Returns whether they fit. */
  private begin(place: number, crew: number, operatorsAfter: number, hasNoDeadline: boolean): boolean {
    const {station, partial, open} = this;
    const {waiting, tails, instance} = partial;
    const {isEligible} = this.fillings;
    station.staff(crew);
    // Stations that nothing orders can be listed in any order, so the one with the first node may as well be next.
    const anchor = hasNoDeadline && open.every((node) => waiting[node] === 0) ? open[0] : -1;
    isEligible.fill(0);
    for (const node of open) {
      isEligible[node] = Number(instance.nodes[node].earliest <= place && instance.nodes[node].crew <= crew);
      if (node !== anchor && tails.latest[node] > place && tails.operators[node] <= operatorsAfter) continue;
      if (!isEligible[node] || !station.admits(node)) return false;
      station.push(node);
    }
    return true;
  }

  /** With operators "as needed", a station of several is built around a node that calls for them. */
  private aroundEachLongNode(fill: () => void): boolean {
    const {station} = this;
    const callsForCrew = (node: number): boolean => this.partial.instance.nodes[node].crew === station.crew;
    const required = station.size;
    if (this.holdsAny(callsForCrew)) {
      fill();
      return true;
    }
    let tried = 0;
    for (const node of this.open.filter(callsForCrew)) {
      if (tried >= this.rules.effort || this.budget.spend(4)) return false;
      if (this.addWithPredecessors(node)) {
        tried++;
        fill();
      }
      station.popTo(required);
    }
    return true;
  }

  private addWithPredecessors(last: number): boolean {
    const {station, partial} = this;
    for (const pending = [last]; pending.length > 0; ) {
      const node = pending.pop() as number;
      if (partial.isAssigned[node] || station.holds[node]) continue;
      if (!this.fillings.isEligible[node] || !station.admits(node)) return false;
      station.push(node);
      for (const before of partial.instance.predecessors[node]) pending.push(before);
    }
    return true;
  }

  /** A load that fewer operators could hold is listed with those. */
  private needsWholeCrew(): boolean {
    const {crew, ticks} = this.station;
    const {instance, capacity} = this.partial;
    return crew === 1 || instance.rules.isCrewSet || ticks.some((used) => used > capacity[crew - 2]);
  }

  private holdsAny(test: (node: number) => boolean): boolean {
    return this.station.load.subarray(0, this.station.size).some(test);
  }
}
