// From a file's bytes to its text: gzip, byte-order marks, UTF-16, declared encodings and line ends.
import { wrongType } from '../../geom/check.js';
import { SvgError } from '../error.js';
import { MAX_SIZE } from '../limits.js';
import { positionAt, quote } from '../report.js';
import { gunzip, isGzipped } from './gzip.js';
import { declaredEncoding } from './prolog.js';

/** How far a declaration is looked for, behind the comments that may have been put before it. */
const MAX_HEAD = 8192;
const QUESTION_MARK = 0x3f;

let strictUtf8: InstanceType<typeof TextDecoder> | undefined;

/** The text has no byte-order mark, and its lines end in LF, as XML reads them. */
export function decodeSource(source: string | Uint8Array): string {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source))
    throw wrongType('source', 'SVG text or a Uint8Array', source);
  checkSize(source.length);
  const text =
    typeof source === 'string'
      ? source
      : decodeBytes(unzipped(new Uint8Array(source.buffer, source.byteOffset, source.byteLength)));
  return (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text).replace(/^\uFEFF+/, '');
}

function checkSize(size: number): void {
  if (size > MAX_SIZE) throw new SvgError(`The file is larger than the limit of ${MAX_SIZE / 2 ** 20} MiB`);
}

function unzipped(bytes: Uint8Array): Uint8Array {
  return isGzipped(bytes) ? gunzip(bytes, checkSize) : bytes;
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const decode = (fatal: boolean): string => {
    if (encoding === 'utf-8' && fatal) {
      strictUtf8 ??= new TextDecoder(encoding, { fatal });
      return strictUtf8.decode(bytes);
    }
    const decoder = new TextDecoder(encoding, { fatal });
    // Outside a stream, some versions of Node read windows-1252 as if it were ISO 8859-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  };
  try {
    return decode(true);
  } catch (error) {
    if (error instanceof RangeError) throw new SvgError(`The declared encoding ${quote(encoding)} is unknown`);
    const text = decode(false);
    // For a PNG and the like, the parser has the more useful complaint.
    if (!/^\s*</.test(text)) return text;
    const advice = 'save it as UTF-8, or name its encoding in the <?xml?> declaration';
    throw new SvgError(`The file is not valid ${encoding}: ${advice}`, positionAt(text, text.indexOf('\uFFFD')));
  }
}

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  // A declaration ends in a question mark.
  const head = bytes.subarray(0, bytes.lastIndexOf(QUESTION_MARK, MAX_HEAD) + 1);
  const declared = declaredEncoding(Reflect.apply(String.fromCharCode, null, head))?.toLowerCase();
  // A declaration that could be read a byte at a time is not in UTF-16, whatever it says.
  return !declared || declared.startsWith('utf-16') ? 'utf-8' : declared;
}
