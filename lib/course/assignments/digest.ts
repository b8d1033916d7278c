/** FNV-1a with a final mix. It seeds a student's problems and shows damage, and is no defence against a forger. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

/** Seven letters and digits that change when the text does. */
export function checksumOf(text: string): string {
  return hashOf(text).toString(36).padStart(7, "0");
}
