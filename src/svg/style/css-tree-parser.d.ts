// The parser alone loads in a fraction of the time of all css-tree, but comes with no types.
declare module 'css-tree/parser' {
  import type { parse } from 'css-tree';

  const parser: typeof parse;
  export default parser;
}
