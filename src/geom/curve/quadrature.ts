// Integrals by Gauss–Legendre quadrature, on spans that are halved until the halves agree with the whole.

/** The eight-point rule, which is symmetric: node, weight, node, weight… */
export const GAUSS_RULE: readonly number[] = [
  0.1834346424956498, 0.362683783378362, 0.525532409916329, 0.3137066458778873, 0.7966664774136267, 0.2223810344533745,
  0.9602898564975363, 0.1012285362903763,
];
const MAX_DEPTH = 24;

/** An estimate of the integral over one span. */
export type Rule = (from: number, to: number) => number;

export function gaussRule(integrand: (at: number) => number): Rule {
  return (from: number, to: number): number => {
    const half = (to - from) / 2;
    let sum = 0;
    for (let i = 0; i < GAUSS_RULE.length; i += 2) {
      const u = GAUSS_RULE[i];
      sum += GAUSS_RULE[i + 1] * (integrand(from + half * (1 - u)) + integrand(from + half * (1 + u)));
    }
    return sum * half;
  };
}

/** Continues a table of argument and integral so far, in pairs, up to `end`. Each span errs by at most `allowed`. */
export function extendIntegral(table: number[], end: number, rule: Rule, allowed: number): void {
  const addSpan = (from: number, to: number, estimate: number, depth: number): void => {
    const middle = (from + to) / 2;
    const first = rule(from, middle);
    const second = rule(middle, to);
    if (depth < MAX_DEPTH && Math.abs(first + second - estimate) > allowed) {
      addSpan(from, middle, first, depth + 1);
      addSpan(middle, to, second, depth + 1);
    } else table.push(middle, totalOf(table) + first, to, totalOf(table) + first + second);
  };
  const start = table[table.length - 2];
  if (end > start) addSpan(start, end, rule(start, end), 0);
}

export function totalOf(table: readonly number[]): number {
  return table[table.length - 1];
}
