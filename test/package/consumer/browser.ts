// A consumer with DOM types, and those of paper, d3-shape and svg-path-parser.
import { line } from 'd3-shape';
import paper from 'paper';
import { drawPath, type Path, PathRecorder } from 'pathwright';
import { recordCanvas, toPath2D } from 'pathwright/canvas';
import { hitTestPointer, installGeometry, pathFromElement, pathFromPath2D } from 'pathwright/dom';
import { fromPaper, toPaper } from 'pathwright/paper';
import type { SvgRegions, SvgScene } from 'pathwright/scene';
import { fromCommands, toCommands } from 'pathwright/svg-path-parser';
import { type CommandMadeAbsolute, makeAbsolute, parseSVG } from 'svg-path-parser';

declare const real: CanvasRenderingContext2D;
declare const element: SVGPathElement;

line().context(new PathRecorder())([[0, 0]]);
const path: Path = fromPaper(toPaper(pathFromElement(element), paper));
const { context } = recordCanvas(real);
context.fill(toPath2D(path), path.fillRule);
drawPath(pathFromPath2D(new Path2D()), context);
export const uninstall: () => void = installGeometry(window);
export const paths: Path[] = [fromCommands(parseSVG('M0 0')), fromCommands(makeAbsolute(parseSVG('M0 0')))];
export const commands: CommandMadeAbsolute[] = toCommands(path);

declare const [regions, scene, event]: [SvgRegions, SvgScene, PointerEvent];
export const ids: readonly string[] | undefined = hitTestPointer(regions, new Image(), event, { tolerance: 4 })?.ids;
export const tag: string | undefined = hitTestPointer(scene, new Image(), event)?.shape.element;

// @ts-expect-error: the types are real, not `any`.
fromPaper('M0 0');
