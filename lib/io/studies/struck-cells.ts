// A struck reading stays in its cell, as in "9.9 [struck: dropped a screw]", so that it survives every export.

const STRUCK = /^(.*?) ?\[struck(?:: ?(.*))?\]$/i;

export function struckCell(cell: string, reason = ""): string {
  const said = reason.trim().replace(/\s+/g, " ");
  return `${restoredCell(cell)} [struck${said ? `: ${said}` : ""}]`;
}

export function restoredCell(cell: string): string {
  return cell.endsWith("]") ? (STRUCK.exec(cell)?.[1] ?? cell) : cell;
}

/** Why the reading was struck out, which may be blank, or `undefined` if it stands. */
export function strikeReason(cell: string): string | undefined {
  const match = cell.endsWith("]") ? STRUCK.exec(cell) : null;
  return match ? (match[2] ?? "") : undefined;
}
