// Works out the result, and writes the code that gives it. The two are made side by side so that they stay alike.
import { hatchFill, Matrix, type Path, PathBuilder, parsePath, type Stroke, toPath } from 'pathwright';
import { OPERATIONS, SECOND_SHAPES } from './operands.js';
import { type Operand, rounded, type Source, type State } from './state.js';
import { optionsOf, STYLES, type Style, shadingOptions, withLists } from './styles.js';

export interface Recipe {
  readonly result: Path;
  readonly operands?: Record<Operand, Path>;
  readonly imports: string[];
  /** Statements that make `result` from `path`. */
  readonly lines: string[];
}

export interface Plugins extends Pick<Recipe, 'imports' | 'lines'> {
  readonly stroke: Stroke;
  readonly fill?: Stroke;
}

/** Shape B's radius, as a share of the size. */
const SECOND_RADIUS = 0.28;

export function recipeOf(state: State): Recipe {
  if (state.mode === 'stroke') return strokeRecipe(state);
  return state.mode === 'boolean' ? booleanRecipe(state) : plainRecipe(state.source);
}

export function plainRecipe({ path }: Source): Recipe {
  return { result: path, imports: [], lines: ['const result = path;'] };
}

/** The chosen stroke and fill for a path of a size, with their code. */
export function pluginsOf({ style: chosen, settings, shading }: State, size: number): Plugins {
  const style: Style = STYLES[chosen];
  const options = withLists(optionsOf(style, settings, size));
  const stroke = style.make(options);
  const line = `const stroke = ${style.name}${style.controls ? `(${literalOf(style.spell(options))})` : ''};`;
  if (shading === 'none') return { stroke, imports: [style.name], lines: [line] };
  const hatching = shadingOptions(shading, size);
  const imports = [...new Set([style.name, 'hatchFill'])];
  return {
    stroke,
    fill: hatchFill(hatching),
    imports,
    lines: [line, `const fill = hatchFill(${literalOf(hatching)});`],
  };
}

function strokeRecipe(state: State): Recipe {
  const { path, size } = state.source;
  const { stroke, fill, imports, lines } = pluginsOf(state, size);
  if (!fill) return { result: stroke(path), imports, lines: [...lines, 'const result = stroke(path);'] };
  return {
    result: new PathBuilder().add(fill(path)).add(stroke(path)).toPath(),
    imports: [...imports, 'PathBuilder'],
    lines: [...lines, 'const result = new PathBuilder().add(fill(path)).add(stroke(path)).toPath();'],
  };
}

function booleanRecipe({ source, operation, second, shifts }: State): Recipe {
  const { path, box, size, precision } = source;
  const [dx, dy] = [shifts.a.x, shifts.a.y].map((share) => rounded(share * size, source));
  const x = box.x + box.width / 2 + shifts.b.x * size;
  const y = box.y + box.height / 2 + shifts.b.y * size;
  const data = toPath(SECOND_SHAPES[second](x, y, SECOND_RADIUS * size)).toString({ precision });
  const operands = { a: path.transform(new Matrix().translate(dx, dy)), b: parsePath(data) };
  return {
    result: OPERATIONS[operation](operands.a, operands.b),
    operands,
    imports: ['Matrix', operation],
    lines: [
      `const a = path.transform(new Matrix().translate(${dx}, ${dy}));`,
      `const b = parsePath(${JSON.stringify(data)});`,
      `const result = ${operation}(a, b);`,
    ],
  };
}

export function codeOf({ imports, lines }: Recipe, { text, path, error, precision }: Source): string {
  const data = JSON.stringify(error ? String(path) : text);
  const rule = path.fillRule === 'nonzero' ? '' : `, ${literalOf({ fillRule: path.fillRule })}`;
  return [
    `import { ${['parsePath', ...imports].join(', ')} } from "pathwright";`,
    '',
    `const path = parsePath(${data}${rule});`,
    ...lines,
    `console.log(result.toString({ precision: ${precision} }));`,
    '',
  ].join('\n');
}

export function svgOf(result: Path, source: Source): string {
  const { x, y, width, height } = result.bounds();
  const margin = source.size / 50;
  const viewBox = [x - margin, y - margin, width + 2 * margin, height + 2 * margin].map((n) => rounded(n, source));
  const path = `<path fill-rule="${result.fillRule}" d="${result.toString({ precision: source.precision })}"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${viewBox.join(' ')}">${path}</svg>\n`;
}

function literalOf(options: object): string {
  const fields = Object.entries(options).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  return `{ ${fields.join(', ')} }`;
}
