import { isBareNumber } from '../properties/grammars.js';
import { CSS_WIDE, isPresentationAttribute, PROPERTIES } from '../properties/properties.js';
import { expandShorthand, SHORTHANDS } from '../properties/shorthands.js';
import { isTransformList } from '../properties/transform-grammars.js';
import { type Declaration, longhands, parseDeclarations } from '../sheets/declarations.js';
import { REVERT_LAYER } from '../sheets/layers.js';
import { cleanValue, partsOf } from '../values/tokens.js';
import { isOpenValue, usesVariables } from '../values/variables.js';

/** Text in a style attribute that is no declaration has the name `style`. */
export type OnInvalid = (name: string, value: string) => void;

type Origin = 'attribute' | 'sheet' | 'inline';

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
): Map<string, string> {
  const fromAttributes = attributeValues(attributes, onInvalid);
  if (matched.length === 0 && !attributes.style) return fromAttributes;
  const inline = parseDeclarations(attributes.style ?? '', (text) => onInvalid?.('style', text));
  const declared = new Map(fromAttributes);
  let fromSheets: Map<string, string> | undefined;
  for (const pass of [false, true]) {
    for (const declaration of matched) {
      if (declaration.important !== pass) continue;
      const { name, value } = declaration;
      if (!validity.has(declaration)) validity.set(declaration, isValid(name, value, 'sheet'));
      if (!validity.get(declaration)) onInvalid?.(name, value);
      else declared.set(name, REVERT_LAYER.test(value) ? (fromAttributes.get(name) ?? 'revert') : value);
    }
    for (const { name, value, important } of inline) {
      if (important !== pass) continue;
      if (!isValid(name, value, 'inline')) onInvalid?.(name, value);
      else if (!REVERT_LAYER.test(value)) declared.set(name, value);
      else {
        fromSheets ??= winningValues({ ...attributes, style: '' }, matched);
        declared.set(name, fromSheets.get(name) ?? 'revert');
      }
    }
  }
  return declared;
}

function attributeValues(attributes: Readonly<Record<string, string>>, onInvalid?: OnInvalid): Map<string, string> {
  const declared = new Map<string, string>();
  for (const name in attributes) {
    if (!isPresentationAttribute(name) && name !== 'font-size-adjust') continue;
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
