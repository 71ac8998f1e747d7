// The File tab: a file before and after a conversion. Both are shown as images, in which a browser runs no script and
// loads nothing.
import { readSvg, type SvgWarning, transformSvg } from 'pathwright/svg';
import { CONVERSIONS, commandOf, type Values } from './conversions.js';
import { addChoices, byId, keysOf, make } from './dom.js';
import { SAMPLE_FILE } from './samples.js';

interface OpenFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** As plain text, whatever it was packed or encoded in. */
  readonly svg: string;
  /** The longer side of what it paints. */
  readonly size: number;
}

const MOST_WARNINGS = 100;

let file: OpenFile = fileOf('sample.svg', new TextEncoder().encode(SAMPLE_FILE));
let chosen = 'outline';
let values: Values = {};
let result: { name: string; svg: string } | undefined;
/** A file is converted only while the tab shows. */
let isShown = false;

export function watchFileTab(): void {
  addChoices('conversion', keysOf(CONVERSIONS), chosen, choose);
  byId('file-name').textContent = `${file.name}. Drop your own SVG file anywhere on the page.`;
  byId('download').onclick = (): void => {
    if (!result) return;
    // Under this type the browser can only save it, and never open it as a page.
    const href = URL.createObjectURL(new Blob([result.svg], { type: 'application/octet-stream' }));
    make('a', { href, download: result.name }).click();
    setTimeout(() => URL.revokeObjectURL(href));
  };
  watchZoom();
  choose(chosen);
}

/** The pictures grow about their middle, and scroll together. */
function watchZoom(): void {
  const panes = [byId('before'), byId('after')];
  const zoom = byId<HTMLInputElement>('zoom');
  zoom.oninput = (): void => {
    const [{ scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight }] = panes;
    byId('comparison').style.setProperty('--zoom', String(2 ** Number(zoom.value)));
    const middle = (start: number, room: number, before: number, after: number): number =>
      ((start + room / 2) * after) / before - room / 2;
    for (const pane of panes)
      pane.scrollTo(
        middle(scrollLeft, clientWidth, scrollWidth, pane.scrollWidth),
        middle(scrollTop, clientHeight, scrollHeight, pane.scrollHeight),
      );
  };
  for (const [i, pane] of panes.entries())
    pane.onscroll = (): void => panes[1 - i].scrollTo(pane.scrollLeft, pane.scrollTop);
}

export function showFileTab(shows: boolean): void {
  if (shows === isShown) return;
  isShown = shows;
  convert();
}

/** One that cannot be read leaves the last file as it was. */
export function openInFileTab(name: string, bytes: Uint8Array): void {
  try {
    file = fileOf(name, bytes);
    byId('file-name').textContent = name;
    choose(chosen);
  } catch (error) {
    byId('file-name').textContent = `Cannot open ${name}: ${(error as Error).message}`;
  }
}

function fileOf(name: string, bytes: Uint8Array): OpenFile {
  const { width, height } = readSvg(bytes).bounds();
  return { name, bytes, svg: transformSvg(bytes).svg, size: Math.max(width, height) || 1 };
}

function choose(conversion: string): void {
  chosen = conversion;
  values = {};
  const rows = Object.entries(CONVERSIONS[chosen].fields ?? {}).map(([name, field]) => {
    const input =
      typeof field === 'function'
        ? make('input', { type: 'number', step: 'any', value: String(Number(field(file.size).toPrecision(1))) })
        : make('select', {}, ...field.map((value) => new Option(value)));
    input.name = name;
    values[name] = input.value;
    input.onchange = (): void => {
      values[name] = input.value;
      convert();
    };
    return make('label', {}, name, input);
  });
  byId('flags').replaceChildren(...rows);
  convert();
}

function convert(): void {
  if (!isShown) return;
  const [words, options] = CONVERSIONS[chosen].plan(values);
  const name = `${file.name.replace(/\.svgz?$/i, '')}.${chosen}.svg`;
  let warnings: SvgWarning[] = [];
  let failure = '';
  try {
    const converted = transformSvg(file.bytes, options);
    result = { name, svg: converted.svg };
    warnings = converted.warnings;
  } catch (error) {
    result = undefined;
    failure = (error as Error).message;
  }
  preview('before', 'Before', file.svg);
  preview('after', 'After', result?.svg);
  byId<HTMLTextAreaElement>('command').value = commandOf(words, file.name, name);
  byId<HTMLButtonElement>('download').disabled = !result;
  byId('failure').textContent = failure;
  const texts = warnings.slice(0, MOST_WARNINGS).map(({ line, message }) => `Line ${line}: ${message}`);
  if (warnings.length > MOST_WARNINGS) texts.push(`And ${warnings.length - MOST_WARNINGS} more`);
  byId('warnings').replaceChildren(...texts.map((text) => make('li', {}, text)));
}

function preview(id: string, alt: string, svg: string | undefined): void {
  byId(id).replaceChildren();
  byId(`${id}-size`).textContent = svg ? `${alt}: ${new Blob([svg]).size.toLocaleString('en')} bytes` : alt;
  if (!svg) return;
  // Markup copied from a page lacks the namespace that an image needs.
  const markup = /\sxmlns\s*=/.test(svg) ? svg : svg.replace(/<svg(?=[\s/>])/, '$& xmlns="http://www.w3.org/2000/svg"');
  byId(id).append(make('img', { alt, src: `data:image/svg+xml,${encodeURIComponent(markup)}` }));
}
