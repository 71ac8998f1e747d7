// Opens SVG files, and pasted markup. The path takes only their geometry, as numbers, so nothing in a file can run
// or load anything.
import type { FillRule } from 'pathwright';
import { readSvg } from 'pathwright/svg';
import { byId } from './dom.js';
import { sourceOf } from './state.js';

export function watchFiles(
  onOpen: (data: string, fillRule: FillRule) => void,
  onFile: (name: string, bytes: Uint8Array) => void,
): void {
  const picker = byId<HTMLInputElement>('file');
  const open = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    let note: string;
    try {
      const bytes = new Uint8Array(await file.arrayBuffer());
      onFile(file.name, bytes);
      const { shapes, warnings } = readSvg(bytes);
      const painted = shapes.filter(({ visible, fill, stroke }) => visible && (fill || stroke));
      if (painted.length === 0) throw new Error('it paints no shapes');
      const paths = painted.map(({ path, transform }) => path.transform(transform));
      const { precision } = sourceOf(paths.join(''), 'nonzero');
      const fillRule = paths.some((path) => path.fillRule === 'evenodd') ? 'evenodd' : 'nonzero';
      onOpen(paths.map((path) => path.toString({ precision })).join('\n'), fillRule);
      const more = warnings.length > 1 ? ` (and ${warnings.length - 1} more)` : '';
      const warning = warnings.length ? ` Warning: ${warnings[0].message}${more}` : '';
      note = `${file.name}: ${paths.length === 1 ? '1 shape' : `${paths.length} shapes`}, without paint or clips.${warning}`;
    } catch (error) {
      note = `Cannot open ${file.name}: ${(error as Error).message}`;
    }
    byId('file-note').textContent = note;
    byId('file-note').scrollIntoView({ block: 'nearest' });
  };

  byId('open').onclick = byId('choose').onclick = (): void => picker.click();
  picker.onchange = async (): Promise<void> => {
    await open(picker.files?.[0]);
    picker.value = '';
  };
  byId('data').onpaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text') ?? '';
    if (!/<svg[\s>]/.test(text)) return;
    event.preventDefault();
    open(new File([text], 'Pasted SVG'));
  };
  // Left to itself, the browser would navigate to a dropped file and run its scripts.
  for (const type of ['dragover', 'dragleave', 'drop'] as const)
    window.addEventListener(type, (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') open(event.dataTransfer.files[0]);
    });
}
