import { parseReference } from '../../style/values/scalars.js';
import type { XmlElement } from '../../xml/element.js';
import type { Tree } from '../tree.js';
import type { Paint } from './paint.js';

/** The paint's fallback, which may paint nothing, if its server is hidden; and else the very same paint. */
export function shownPaint(tree: Tree, paint: Paint): Paint {
  if (!paint.server || !isTurnedOff(tree, paint.server.element)) return paint;
  const fallback = parseReference(paint.value ?? '')?.fallback;
  return { ...paint, value: fallback && fallback !== 'none' ? fallback : undefined, server: undefined };
}

/** Chromium loses a gradient or pattern under `display: none`, unless that is set on a `g`. */
function isTurnedOff(tree: Tree, server: XmlElement): boolean {
  for (let each: XmlElement | undefined = server; each; each = each.parent)
    if (each.tag !== 'g' && tree.settingOf(each).style.get('display') === 'none') return true;
  return false;
}
