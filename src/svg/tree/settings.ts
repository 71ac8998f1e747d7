import type { StyledFile } from '../style/cascade/cascade.js';
import { INITIAL_STYLE, Style } from '../style/computed/computed.js';
import type { Lengths } from '../style/values/length.js';
import type { XmlElement } from '../xml/element.js';
import { choiceOf, passesConditions } from './features/elements.js';
import { nestedViewport } from './features/viewport.js';
import type { RootViewport } from './root.js';
import { rootViewport } from './root.js';

/** The style and lengths in force at a place. */
export interface Setting {
  readonly style: Style;
  readonly lengths: Lengths;
}

export function settingIn(declared: ReadonlyMap<string, string>, outerStyle: Style, outerLengths: Lengths): Setting {
  const style = outerStyle.child(declared);
  return { style, lengths: outerLengths.withFontSize(style.fontSize) };
}

/** The setting of each element where it stands in the file. */
export class Settings {
  readonly file: StyledFile;
  readonly viewport: RootViewport;
  private readonly known = new Map<XmlElement, Setting>();

  constructor(file: StyledFile) {
    this.file = file;
    const style = new Style(file.root.declared, INITIAL_STYLE);
    this.viewport = rootViewport(file.root, style);
    this.known.set(file.root, { style, lengths: this.viewport.lengths });
  }

  settingOf(element: XmlElement): Setting {
    let setting = this.known.get(element);
    if (!setting) {
      const parent = element.parent ?? this.file.root;
      const outer = this.settingOf(parent);
      const isViewport = parent.parent && /^(?:svg|symbol)$/.test(parent.tag);
      const viewport = isViewport ? nestedViewport(parent, outer.lengths).viewport : undefined;
      setting = settingIn(element.declared, outer.style, viewport ? outer.lengths.within(viewport) : outer.lengths);
      this.known.set(element, setting);
    }
    return setting;
  }

  /** Chromium finds no clip, mask, marker or paint under a failed condition, or under `display: none` but on a `g`. */
  isLost(definition: XmlElement): boolean {
    for (let at = definition; at.parent; at = at.parent) {
      const isHidden = at.tag !== 'g' && at.tag !== 'marker' && this.settingOf(at).style.get('display') === 'none';
      const takesConditions = at !== definition || at.tag === 'mask' || at.tag === 'pattern';
      if (isHidden || (takesConditions && !passesConditions(at))) return true;
      if (at !== definition && at.parent.tag === 'switch' && at !== choiceOf(at.parent)) return true;
    }
    return false;
  }
}
