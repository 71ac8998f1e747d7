import { computeStyle, type Style } from '../style/computed/computed.js';
import type { Lengths } from '../style/values/length.js';
import type { XmlElement } from '../xml/element.js';
import { nestedViewport } from './features/viewport.js';

/** The style and lengths in force at a place. */
export interface Setting {
  readonly style: Style;
  readonly lengths: Lengths;
}

export function settingIn(declared: ReadonlyMap<string, string>, outerStyle: Style, outerLengths: Lengths): Setting {
  const style = computeStyle(declared, outerStyle);
  return { style, lengths: outerLengths.withFontSize(style.fontSize) };
}

/** The setting of each element where it stands in the file. */
export class Settings {
  private readonly root: XmlElement;
  private readonly known = new Map<XmlElement, Setting>();

  constructor(root: XmlElement, setting: Setting) {
    this.root = root;
    this.known.set(root, setting);
  }

  of(element: XmlElement): Setting {
    let setting = this.known.get(element);
    if (!setting) {
      const parent = element.parent ?? this.root;
      const outer = this.of(parent);
      const isViewport = parent.parent && /^(?:svg|symbol)$/.test(parent.tag);
      const viewport = isViewport ? nestedViewport(parent, outer.lengths).viewport : undefined;
      setting = settingIn(element.declared, outer.style, viewport ? outer.lengths.within(viewport) : outer.lengths);
      this.known.set(element, setting);
    }
    return setting;
  }
}
