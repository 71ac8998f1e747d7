// A consumer with no DOM types, no Node types and no host installed.
/// <reference types="pathwright/client" />
import { basicStroke, type Path, PathRecorder, parsePath, type Rect, union } from 'pathwright';
import { toPath2D, vectorCanvas } from 'pathwright/canvas';
import esbuild from 'pathwright/esbuild';
import rollup from 'pathwright/rollup';
import { SvgScene } from 'pathwright/scene';
import { readSvg, transformSvg } from 'pathwright/svg';
import { fromCommands, toCommands } from 'pathwright/svg-path-parser';
import svgo from 'pathwright/svgo';
import vite from 'pathwright/vite';
import webpack from 'pathwright/webpack';
import geometry from './icon.svg?geometry';
import markup from './icon.svg?outline&markup';

const path: Path = union(parsePath('M0 0H4V4Z'), basicStroke({ width: 2 })(new PathRecorder('M0 0H9')));
export const box: Rect = fromCommands(toCommands(path)).bounds();
export const recorder: PathRecorder = toPath2D(path, PathRecorder);
export const scenes: SvgScene[] = [geometry, SvgScene.fromJSON(readSvg(transformSvg(markup).svg).toJSON())];
export const plugins: object[] = [svgo({ outline: true }), vite(), rollup({ merge: true }), webpack(), esbuild()];

// @ts-expect-error: the types are real, not `any`.
vite({ outline: 'yes' });
// @ts-expect-error
geometry.hitTest('1', 2);
// @ts-expect-error
path.contains();

export const labelWidth: number = vectorCanvas(9, 9).context.measureText('label').width;
