/** A number or a percentage, clamped to the range from 0 to 1. */
export function parseOpacity(text: string): number {
  return Math.min(1, Math.max(0, Number.parseFloat(text) / (text.includes('%') ? 100 : 1)));
}

/** Splits `url(#id) fallback`. Undefined for any other value. */
export function parseReference(text: string): { url: string; fallback: string } | undefined {
  const match = /^url\(\s*(?:"([^"]*)"|'([^']*)'|([^\s"'()]*))\s*\)(.*)$/is.exec(text);
  return match ? { url: match[1] ?? match[2] ?? match[3], fallback: match[4].trim() } : undefined;
}
