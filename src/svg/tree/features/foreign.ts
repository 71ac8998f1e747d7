// Images and HTML, of which at most the box is known, and the text that can stand in for HTML.

import { Rect, toPath } from 'pathwright';
import type { XmlElement } from '../../xml/element.js';
import type { Builder } from '../builder.js';
import type { Draft } from '../node.js';
import { overflows } from './containers.js';
import { choiceOf, isDrawable, passesConditions } from './elements.js';
import { geometryText } from './shape-path.js';
import { addLabel } from './text/html-label.js';

export function fillForeign(builder: Builder, node: Draft): void {
  const { element, style, lengths, parent } = node;
  const [x = 0, width = 0] = ['x', 'width'].map((name) => lengths.x(geometryText(element, style, name)));
  const [y = 0, height = 0] = ['y', 'height'].map((name) => lengths.y(geometryText(element, style, name)));
  const box = new Rect(x, y, width, height);
  const isHtml = node.tag === 'foreignObject';
  node.kind = 'foreign';
  node.isFixed = true;
  if (!isHtml || !overflows(node)) node.path = toPath(box);
  if (isHtml && box.isEmpty && !overflows(node)) node.isOff = true;
  else if (isHtml && parent?.tag === 'switch' && standInOf(parent.element))
    builder.warnOnce(
      element,
      'is HTML, which stays as it is. Ink and bounds take what follows each such in its <switch>',
    );
  else if (isHtml && addLabel(builder, node, box))
    builder.warnOnce(
      element,
      'is HTML, which stays as it is. Ink and bounds take the words of each such as plain text',
    );
  else builder.warn(node, 'is not a shape, so it is not measured, hit or converted');
}

/** The child of a switch that is read. Editors follow HTML with what a renderer should show that cannot draw it. */
export function readableChoice(container: XmlElement): XmlElement | undefined {
  return standInOf(container) ?? choiceOf(container);
}

function standInOf(container: XmlElement): XmlElement | undefined {
  if (choiceOf(container)?.tag !== 'foreignObject') return undefined;
  return container.elements.find(
    (child) => child.tag !== 'foreignObject' && isDrawable(child) && passesConditions(child),
  );
}
