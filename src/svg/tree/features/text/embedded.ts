// The fonts that a file holds in its style sheets, as data URLs. No other URL is ever read.
import type { EmbeddedFont } from '../../../../text/typesetter.js';
import { SvgError } from '../../../error.js';
import { quote } from '../../../report.js';
import type { StyledFile } from '../../../style/cascade/cascade.js';

const DATA_URL = /^\s*data:([^,]*),/i;
/** SVG and EOT fonts, which browsers pass over too. */
const OBSOLETE = /svg|fontobject|eot/i;

/** Of two rules that fit alike, the later wins, so it comes first. */
export function embeddedFontsOf({ rules, root }: StyledFile): EmbeddedFont[] {
  return [...rules.fontFaces].reverse().flatMap(({ family, weight, stretch, style, unicodeRange, urls }) => {
    const url = urls.find((each) => !OBSOLETE.test(DATA_URL.exec(each)?.[1] ?? 'svg'));
    if (url === undefined) return [];
    const name = `The embedded font ${quote(family)}`;
    const bytes = bytesOf(url);
    if (!bytes) throw new SvgError(`${name} is damaged: its data URL is not valid base64`, root);
    const slant = style && { isUpright: style === 'normal', isItalic: style !== 'normal' };
    const traits = { family, unicodeRange, ...(weight && { weight }), ...(stretch && { stretch }), ...slant };
    return [{ name, bytes, traits }];
  });
}

function bytesOf(url: string): Uint8Array | undefined {
  const [head, type] = DATA_URL.exec(url) as RegExpExecArray;
  const data = url.slice(head.length).replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number(`0x${hex}`)));
  try {
    const binary = /;\s*base64\s*$/i.test(type) ? atob(data) : data;
    return new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
  } catch {
    return undefined;
  }
}
