import { parseViewBox } from '../tree/features/viewport.js';
import type { Tree } from '../tree/tree.js';
import type { Sizing } from './sizing.js';

export function sizingOf({ viewport, file }: Tree): Sizing {
  const sizing: Sizing = {
    ...viewport.stated,
    preserveAspectRatio: file.root.getAttribute('preserveAspectRatio') ?? undefined,
    lacksViewBox: parseViewBox(file.root.getAttribute('viewBox')) ? undefined : true,
  };
  return Object.freeze(Object.fromEntries(Object.entries(sizing).filter(([, value]) => value !== undefined)));
}
