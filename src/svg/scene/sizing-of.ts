import { parseViewBox } from '../tree/features/viewport.js';
import type { Tree } from '../tree/tree.js';
import type { Sizing } from './sizing.js';

export function sizingOf({ viewport, file }: Tree): Sizing {
  const { width, height } = viewport.stated;
  const preserveAspectRatio = file.root.getAttribute('preserveAspectRatio') ?? undefined;
  const lacksViewBox = parseViewBox(file.root.getAttribute('viewBox')) ? undefined : true;
  return { width, height, preserveAspectRatio, lacksViewBox };
}
