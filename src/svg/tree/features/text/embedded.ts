// The fonts that a file holds in its style sheets, as data URLs. No other URL is ever read.

import type { FontFile } from '../../../../text/fonts/file.js';
import type { EmbeddedFont } from '../../../../text/typesetter.js';
import type { Position } from '../../../error.js';
import { SvgError } from '../../../error.js';
import { quote } from '../../../report.js';
import type { FontFaceRule } from '../../../style/sheets/font-faces.js';

const DATA_URL = /^\s*data:([^,]*),/i;
/** SVG and EOT fonts, which browsers pass over too. */
const OBSOLETE = /svg|fontobject|eot/i;

/** Of two rules that fit alike, the later wins, so it comes first. */
export function embeddedFontsOf(faces: readonly FontFaceRule[], root: Position): EmbeddedFont[] {
  return [...faces].reverse().map(({ family, weight, stretch, slant, unicodeRange, unapplied, sources }) => {
    const name = `The embedded font ${quote(family)}`;
    const fileOf = (url: string): FontFile => ({
      name,
      read(): Uint8Array {
        const bytes = bytesOf(url);
        if (!bytes) throw new SvgError(`${name} is damaged: its data URL is not valid base64`, root);
        return bytes;
      },
    });
    return {
      sources: sources.flatMap((each): EmbeddedFont['sources'] =>
        'local' in each ? [each.local] : OBSOLETE.test(DATA_URL.exec(each.url)?.[1] ?? 'svg') ? [] : [fileOf(each.url)],
      ),
      traits: {
        family,
        unicodeRange,
        unapplied,
        ...(weight && { weight }),
        ...(stretch && { stretch }),
        ...(slant && { slant }),
      },
    };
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
