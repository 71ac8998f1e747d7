// Does a task on one file.

import * as library from 'pathwright';
import { readSvg, SvgError, type SvgHit, type SvgScene, type TransformOptions, transformSvg } from 'pathwright/svg';
import { hatchingEffect } from '../stroke/styling.js';
import { causeOf, UsageError } from './errors.js';
import { readFile } from './files.js';
import { loadStyling } from './load-stroke.js';
import type { Failure, Hit, HitQuery, Job, Result, Task } from './types.js';

type Findings = Omit<Result, 'file'>;

/** The function that it gives never throws: a failure is part of the result. */
export async function performer(task: Task): Promise<(job: Job) => Result> {
  const options = task.kind === 'rewrite' ? await transformOptionsOf(task) : undefined;
  const fonts = task.fonts && (await import('./fonts.js')).openFonts(task.fonts);
  const examine = (source: Uint8Array): Findings => {
    if (task.kind === 'rewrite') return transformSvg(source, { ...options, fonts });
    const document = readSvg(source, { fonts });
    const answer = task.kind === 'hit' ? { hits: hitsIn(document, task.query) } : { bounds: boundsOf(document) };
    return { ...answer, warnings: document.warnings };
  };
  return ({ file, size, source: given, problem }: Job): Result => {
    let warnings: Result['warnings'] = [];
    try {
      if (problem) throw new Error(problem);
      const source = given ?? read(file, size);
      const findings = examine(source);
      warnings = findings.warnings;
      if (task.strict && warnings.length > 0) throw new Error('It has warnings, which --strict does not allow');
      return { file, ...findings };
    } catch (error) {
      return { file, warnings, error: failureOf(error) };
    }
  };
}

function read(file: string, size: number): Uint8Array {
  try {
    return readFile(file, size);
  } catch (error) {
    throw new Error(`Cannot read it: ${causeOf(error)}`);
  }
}

async function transformOptionsOf({
  options,
  stroke: choice,
  hatching,
}: Task & { kind: 'rewrite' }): Promise<TransformOptions> {
  const styling = choice && (await loadStyling(choice));
  try {
    transformSvg('<svg/>', options);
  } catch (error) {
    throw new UsageError(causeOf(error));
  }
  return { ...options, ...styling, ...(hatching && { lines: { fill: hatchingEffect(library, hatching) } }) };
}

function boundsOf(scene: SvgScene): Result['bounds'] {
  const { x, y, width, height } = scene.bounds();
  return width > 0 || height > 0 ? { x, y, width, height } : null;
}

function hitsIn(scene: SvgScene, { x, y, rect, all, ...options }: HitQuery): Hit[] {
  let hits: (SvgHit | undefined)[];
  if (rect) hits = scene.hitTestRect({ x, y, width: rect[0], height: rect[1] }, options);
  else hits = all ? scene.hitTestAll(x, y, options) : [scene.hitTest(x, y, options)];
  return hits
    .filter((hit) => hit !== undefined)
    .map(({ id, part, shape: { element, line, column } }) => ({ element, id: id ?? null, part, line, column }));
}

function failureOf(error: unknown): Failure {
  if (error instanceof SvgError) return { message: error.reason, line: error.line, column: error.column };
  return { message: causeOf(error) };
}
