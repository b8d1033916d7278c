// Short lists whose order does not matter. They are quicker than sets, and one member can be drawn at random.

export function removeFrom(list: number[], member: number): void {
  const last = list.pop() as number;
  if (last !== member) list[list.indexOf(member)] = last;
}

export function setMembership(list: number[], member: number, isIn: boolean): void {
  if (list.includes(member) === isIn) return;
  if (isIn) list.push(member);
  else removeFrom(list, member);
}
