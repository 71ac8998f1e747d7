import type { Memo } from '../../memo.js';
import { isBareNumber } from '../properties/grammars.js';
import { CSS_WIDE, isPresentationAttribute, PROPERTIES } from '../properties/properties.js';
import { expandShorthand, SHORTHANDS } from '../properties/shorthands.js';
import { isTransformList } from '../properties/transform-grammars.js';
import { type Declaration, longhands, parseDeclaration, splitDeclarations } from '../sheets/declarations.js';
import { REVERT_LAYER } from '../sheets/layers.js';
import { cleanValue, partsOf } from '../values/tokens.js';
import { isOpenValue, usesVariables } from '../values/variables.js';

/** Text in a style attribute that is no declaration has the name `style`. */
export type OnInvalid = (name: string, value: string) => void;

type Origin = 'attribute' | 'sheet' | 'inline';

type Judged = Declaration & { readonly verdict: 'valid' | 'invalid' | 'reverts' };
/** What stands between two semicolons of a style attribute: its longhands, or text that is no declaration. */
export type Inline = readonly Judged[] | string;

/** Normal declarations, and then important ones. */
const PASSES = [false, true];

/** Where a length must have a unit. Elsewhere, SVG takes a bare number for pixels. */
const NEEDS_UNIT: Readonly<Record<Origin, ReadonlySet<string>>> = {
  attribute: new Set(),
  inline: new Set(['transform-origin']),
  sheet: new Set(['transform-origin', 'font-size', 'letter-spacing', 'word-spacing', 'width', 'height']),
};

/** A rule's declarations are judged once, however many elements they apply to. */
const validity = new WeakMap<Declaration, boolean>();

/** The values that win among an element's attributes, its rules' declarations (weakest first) and its own style. */
export function winningValues(
  attributes: Readonly<Record<string, string>>,
  matched: readonly Declaration[],
  onInvalid?: OnInvalid,
  pieces?: Memo<Inline>,
): Map<string, string> {
  const fromAttributes = attributeValues(attributes, onInvalid);
  if (matched.length === 0 && !attributes.style) return fromAttributes;
  const inline = inlineDeclarations(attributes.style ?? '', onInvalid, pieces);
  const declared = fromAttributes.size > 0 ? new Map(fromAttributes) : new Map<string, string>();
  let fromSheets: Map<string, string> | undefined;
  for (const pass of PASSES) {
    for (const declaration of matched) {
      if (declaration.important !== pass) continue;
      const { name, value } = declaration;
      if (!validity.has(declaration)) validity.set(declaration, isValid(name, value, 'sheet'));
      if (!validity.get(declaration)) onInvalid?.(name, value);
      else declared.set(name, REVERT_LAYER.test(value) ? (fromAttributes.get(name) ?? 'revert') : value);
    }
    for (const { name, value, important, verdict } of inline) {
      if (important !== pass) continue;
      if (verdict === 'invalid') onInvalid?.(name, value);
      else if (verdict === 'valid') declared.set(name, value);
      else {
        fromSheets ??= winningValues({ ...attributes, style: '' }, matched);
        declared.set(name, fromSheets.get(name) ?? 'revert');
      }
    }
  }
  return declared;
}

/** Whether an attribute takes part in the cascade. */
export function declares(attribute: string): boolean {
  return isPresentationAttribute(attribute) || attribute === 'font-size-adjust';
}

/** Editors write most declarations alike on each element, so `pieces` keeps what each text has come to. */
function inlineDeclarations(style: string, onInvalid?: OnInvalid, pieces?: Memo<Inline>): Judged[] {
  const declarations: Judged[] = [];
  for (const text of splitDeclarations(style)) {
    const piece = pieces?.get(text) ?? pieces?.set(text, judge(text)) ?? judge(text);
    if (typeof piece !== 'string') for (const each of piece) declarations.push(each);
    else if (piece) onInvalid?.('style', piece);
  }
  return declarations;
}

function judge(text: string): Inline {
  const declaration = parseDeclaration(text);
  if (!declaration) return cleanValue(text.replaceAll('\n', ' '));
  return longhands(declaration).map(({ name, value, important }) => {
    const verdict = !isValid(name, value, 'inline') ? 'invalid' : REVERT_LAYER.test(value) ? 'reverts' : 'valid';
    return { name, value, important, verdict };
  });
}

function attributeValues(attributes: Readonly<Record<string, string>>, onInvalid?: OnInvalid): Map<string, string> {
  const declared = new Map<string, string>();
  for (const name in attributes) {
    if (!declares(name)) continue;
    const value = name === 'transform' ? attributes[name].trim() : cleanValue(attributes[name]);
    if (!(name === 'transform' ? isTransformList(value) : isValid(name, value, 'attribute'))) {
      onInvalid?.(name, value);
    } else if (!SHORTHANDS.has(name)) declared.set(name, value || 'none');
    else for (const each of longhands({ name, value, important: false })) declared.set(each.name, each.value);
  }
  return declared;
}

/** Properties that do not bear on painting accept anything. */
function isValid(name: string, value: string, origin: Origin): boolean {
  if (name.startsWith('--') || usesVariables(value)) return isOpenValue(value);
  const property = PROPERTIES.get(name);
  if (property?.accepts(value)) return !(NEEDS_UNIT[origin].has(name) && partsOf(value).some(isBareNumber));
  if (CSS_WIDE.test(value)) return true;
  return !property && (!SHORTHANDS.has(name) || expandShorthand(name, value) !== undefined);
}
