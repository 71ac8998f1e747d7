// Plots, maps and diagrams draw one shape over and over, by `use` or written out. Its copies share one path.
import type { Path, PathSyntaxError } from 'pathwright';
import type { Lengths } from '../style/values/length.js';
import type { XmlElement } from '../xml/element.js';
import { geometryText, SHAPES, shapePath } from './features/shape-path.js';
import type { TreeNode } from './node.js';

/** A shape's path, with what it was worked out from. */
interface Traced {
  readonly path: Path;
  readonly fault: PathSyntaxError | undefined;
  readonly text: string;
  readonly lengths: Lengths;
  readonly tolerance: number;
}

/** A map is slow to tell longer texts apart, so those are looked for only on their own element. */
const LONGEST_KEY = 10_000;

export class ShapePaths {
  private readonly known = new Map<string | XmlElement, Traced>();
  private readonly repeated = new Set<Path>();

  /** `tolerance` is for arcs. */
  of(node: TreeNode, tolerance: number): Traced {
    const text = geometryOf(node);
    // Clips are told apart by their paths.
    if (node.isInClip) return traced(node, text, tolerance);
    const key = text.length > LONGEST_KEY ? node.element : text;
    const last = this.known.get(key);
    const isAlike =
      last?.text === text && last.lengths === node.lengths && last.path.fillRule === node.style.get('fill-rule');
    if (isAlike && (last.tolerance === tolerance || !mayHaveArcs(node.tag, text))) {
      this.repeated.add(last.path);
      return last;
    }
    const result = traced(node, text, tolerance);
    this.known.set(key, result);
    return result;
  }

  isRepeated(path: Path): boolean {
    return this.repeated.has(path);
  }
}

function traced({ element, style, lengths }: TreeNode, text: string, tolerance: number): Traced {
  let fault: PathSyntaxError | undefined;
  const path = shapePath(element, style, lengths, {
    tolerance: tolerance > 0 && tolerance < Infinity ? tolerance : undefined,
    onError: (error) => {
      fault = error;
    },
  });
  return { path, fault, text, lengths, tolerance };
}

/** No attribute can hold a null character. */
function geometryOf({ tag, element, style }: TreeNode): string {
  if (tag === 'path') return geometryText(element, style, 'd') ?? '';
  let text = tag;
  for (const name of SHAPES.get(tag) ?? []) text += `\0${geometryText(element, style, name) ?? ''}`;
  return text;
}

function mayHaveArcs(tag: string, text: string): boolean {
  return tag === 'path' ? /a/i.test(text) : tag !== 'line' && !tag.startsWith('poly');
}
