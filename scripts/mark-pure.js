import { parseAst } from 'rollup/parseAst';

/**
 * Tells users' bundlers what `sideEffects: false` cannot say of one file: no top-level value has side effects.
 * Without it, esbuild keeps any that it cannot prove harmless, even `2 ** -48`.
 */
export function withPureValues(code) {
  const values = parseAst(code).body.flatMap((statement) => statement.declarations?.map(({ init }) => init) ?? []);
  const computed = values.filter((value) => value && !/Literal|Function|Class/.test(value.type));
  let marked = code;
  for (const { start, end } of computed.reverse())
    marked = `${marked.slice(0, start)}/* @__PURE__ */ (() => (${marked.slice(start, end)}))()${marked.slice(end)}`;
  return marked;
}

/** The same as a Rollup plugin. */
export const markPure = { name: 'mark-pure', renderChunk: withPureValues };
