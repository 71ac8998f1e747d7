/**
 * A Rollup plugin that tells users' bundlers what `sideEffects: false` cannot say of one file: no top-level value has
 * side effects. Without it, esbuild keeps any that it cannot prove harmless, even `2 ** -48`.
 */
export const markPure = {
  name: 'mark-pure',
  renderChunk(code) {
    const values = this.parse(code).body.flatMap((statement) => statement.declarations?.map(({ init }) => init) ?? []);
    const computed = values.filter((value) => value && !/Literal|Function|Class/.test(value.type));
    let marked = code;
    for (const { start, end } of computed.reverse())
      marked = `${marked.slice(0, start)}/* @__PURE__ */ (() => (${marked.slice(start, end)}))()${marked.slice(end)}`;
    return marked;
  },
};
