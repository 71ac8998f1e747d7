// A style sheet's text as a flat list of rules. How they are matched is up to the tree that they style.
import type { CssNode, List, Rule, Selector } from 'css-tree';
import parse from 'css-tree/parser';
import { quote } from '../report.js';
import type { ElementLike } from '../xml/element-like.js';
import { type Declaration, longhands, parseDeclaration } from './declarations.js';

/** A rule under one selector of its list. */
export interface SheetRule {
  readonly selector: string;
  /** An id, class or name that every match has, as `#id`, `.class` or `name`; or else `*`. */
  readonly key: string;
  readonly specificity: number;
  readonly declarations: readonly Declaration[];
  /** The at-rule that it hangs on, such as `@media`, unless that always holds on a screen. */
  readonly condition: string | undefined;
}

/** Media lists that hold on every screen. */
const ALWAYS = /^\s*$|(?:^|,)\s*(?:only\s+)?(?:all|screen)\s*(?:,|$)/i;
const GROUPING = /^(?:media|supports|container|layer|scope)$/i;
/** Specificity as one number, with room for this many classes or names below the next rank. */
const RANK = 1024;

/** The rules of a style or link element, in the order of its text. */
export function parseSheet(
  owner: ElementLike,
  text: string,
  warn: (message: string) => void = (): void => {},
  onFontFace?: (descriptors: Declaration[]) => void,
): SheetRule[] {
  const rules: SheetRule[] = [];
  const sourceOf = ({ loc }: CssNode): string => text.slice(loc?.start.offset, loc?.end.offset);

  function addAll(nodes: List<CssNode>, condition: string | undefined): void {
    for (const node of nodes) {
      if (node.type === 'Rule') add(node, condition);
      if (node.type !== 'Atrule') continue;
      if (node.name === 'import') warn('imports a style sheet, which is never read');
      if (node.block && !condition && node.name.toLowerCase() === 'font-face')
        onFontFace?.(node.block.children.toArray().flatMap((child) => parseDeclaration(sourceOf(child)) ?? []));
      if (!node.block || !GROUPING.test(node.name)) continue;
      const isSure = node.name === 'media' && ALWAYS.test(node.prelude?.type === 'Raw' ? node.prelude.value : '');
      addAll(node.block.children, isSure ? condition : `@${node.name}`);
    }
  }

  function add({ prelude, block }: Rule, condition: string | undefined): void {
    const declarations: Declaration[] = [];
    for (const node of block.children) {
      if (sourceOf(node).includes('{')) warn(notUnderstood(sourceOf(node)));
      else if (node.type === 'Declaration') declarations.push(...longhands(parseDeclaration(sourceOf(node))));
    }
    for (const node of prelude.type === 'SelectorList' ? prelude.children : [prelude]) {
      const selector = sourceOf(node);
      // SVG elements have no ::before and the like.
      if (selector.includes('::')) continue;
      if (node.type !== 'Selector') warn(notUnderstood(selector));
      else rules.push({ selector, key: keyOf(node), specificity: specificityOf(node), declarations, condition });
    }
  }

  if (!/^(?:text\/css)?$/i.test(owner.getAttribute('type')?.trim() ?? '')) return rules;
  // css-tree 3.2 reads one token that an earlier, longer text left in its buffer, and can then loop for ever on a stray
  // bracket. A text of as many tokens as this has characters clears that one.
  parse(';'.repeat(text.length), { context: 'declarationList' });
  const tree = parse(text, { positions: true, parseValue: false, parseAtrulePrelude: false });
  if (tree.type === 'StyleSheet')
    addAll(tree.children, ALWAYS.test(owner.getAttribute('media') ?? '') ? undefined : '@media');
  return rules;
}

export function notUnderstood(css: string): string {
  return `has CSS that is not understood: ${quote(css)}`;
}

function specificityOf(node: CssNode): number {
  switch (node.type) {
    case 'IdSelector':
      return RANK * RANK;
    case 'ClassSelector':
    case 'AttributeSelector':
      return RANK;
    case 'TypeSelector':
      return node.name.endsWith('*') ? 0 : 1;
    case 'Selector':
      return node.children.toArray().reduce((sum, part) => sum + specificityOf(part), 0);
    case 'SelectorList':
      return node.children.toArray().reduce((most, part) => Math.max(most, specificityOf(part)), 0);
    case 'PseudoClassSelector':
      if (node.name === 'where') return 0;
      return /^(?:is|not|has)$/.test(node.name) && node.children?.first ? specificityOf(node.children.first) : RANK;
    default:
      return 0;
  }
}

function keyOf(selector: Selector): string {
  let key = '*';
  for (const part of selector.children) {
    if (part.type === 'Combinator') key = '*';
    else if (!('name' in part) || typeof part.name !== 'string' || /[\\|]/.test(part.name)) continue;
    else if (part.type === 'IdSelector') key = `#${part.name}`;
    else if (part.type === 'ClassSelector') key = `.${part.name}`;
    else if (part.type === 'TypeSelector') key = part.name;
  }
  return key;
}
