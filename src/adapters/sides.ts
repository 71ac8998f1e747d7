/** The one or two lengths of a size such as `24`, `32x24` or `50x30mm`, where the unit counts for both. */
export function sidesOf(size: string): string[] {
  const sides = size.trim().split(/\s*(?:,|(?<!p)x)\s*|\s+/);
  const unit = /[a-z]*$/i.exec(sides[sides.length - 1])?.[0];
  return sides.map((side) => (/[a-z]$/i.test(side) ? side : side + unit));
}
