import { parseStyled } from '../style/cascade/cascade.js';
import type { XmlElement } from '../xml/element.js';
import { serialize } from '../xml/serialize.js';

export interface SvgLayer {
  readonly id: string;
  readonly svg: string;
}

/** A file for each layer that `separate`, `lines` or a silhouette's `print` wrote, all on the same page. */
export function splitLayers(source: string | Uint8Array): SvgLayer[] {
  const file = parseStyled(source);
  const { root } = file;
  const children = [...root.children];
  const layers = root.elements.filter(({ tag }) => tag === 'g' || tag === 'path');
  const isLayer = new Set<XmlElement | string>(layers);
  return layers.map((layer, i) => {
    root.children = children.filter((child) => child === layer || !isLayer.has(child));
    return { id: layer.getAttribute('id') ?? `layer-${i + 1}`, svg: serialize(file) };
  });
}
