import type { StyledFile } from '../../style/cascade/cascade.js';
import type { Declaration } from '../../style/sheets/declarations.js';
import { parseReference } from '../../style/values/scalars.js';
import { cleanValue } from '../../style/values/tokens.js';
import type { XmlElement } from '../../xml/element.js';
import { findById } from '../../xml/file.js';

const LINK_DECLARATION =
  /(?<![\w-])(?:-webkit-)?(?:clip-path|mask(?:-image)?|marker(?:-\w+)?)\s*:\s*(url\([^)]*\))\s*(?:!\s*important\s*)?(?:;|(?=\}))/gi;

/**
 * Takes the links to these definitions out of the style sheets, where no element is to have them any more. They would
 * keep the definitions in the file, and each element would need a style that turns them off.
 */
export function dropSheetLinks(file: StyledFile, released: ReadonlySet<XmlElement>): void {
  if (file.rules.isEmpty) return;
  const inUse = new Set(file.root.descendants().flatMap(({ declared }) => [...declared.values()]));
  const isSpent = ({ value }: Declaration): boolean => {
    const target = inUse.has(value) ? undefined : findById(file, parseReference(value)?.url ?? '');
    return !!target && released.has(target);
  };
  const spent = file.rules.removeDeclarations(isSpent);
  if (spent.size === 0) return;
  const without = (text: string): string =>
    text.replace(LINK_DECLARATION, (whole, value) => (spent.has(cleanValue(value)) ? '' : whole));
  for (const [element, text] of file.sheets) {
    file.sheets.set(element, without(text));
    element.children = element.children.map((child) => (typeof child === 'string' ? without(child) : child));
  }
}
