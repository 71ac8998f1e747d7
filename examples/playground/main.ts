import type { FillRule } from 'pathwright';
import { readAddress, writeAddress } from './address.js';
import { BAR_SIZE, chartCode, chartSvg, showChart } from './canvas-tab.js';
import { addChoices, byId, keysOf, showChoice } from './dom.js';
import { drawingCode, drawnLines, drawnPath, watchPaper } from './draw-tab.js';
import { openInFileTab, showFileTab, watchFileTab } from './file-tab.js';
import { watchFiles } from './files.js';
import { showGallery } from './gallery-tab.js';
import { watchStage } from './gestures.js';
import { OPERATIONS, SECOND_SHAPES } from './operands.js';
import { showProblems } from './problem.js';
import { codeOf, plainRecipe, pluginsOf, type Recipe, recipeOf, svgOf } from './recipe.js';
import { SAMPLES } from './samples.js';
import { buildSettings, showSettings } from './settings.js';
import { drawProbe, drawResult, drawSource } from './stage.js';
import { FIRST_SHIFTS, type Mode, type State, sourceOf } from './state.js';
import { SHADINGS, STYLES } from './styles.js';

const data = byId<HTMLTextAreaElement>('data');
const fillRule = byId<HTMLSelectElement>('fill-rule');
const sample = byId<HTMLSelectElement>('sample');
const shading = byId<HTMLSelectElement>('shading');
const code = byId<HTMLTextAreaElement>('code');

const state: State = {
  source: sourceOf('', 'nonzero'),
  mode: 'gallery',
  style: 'sketch',
  settings: {},
  shading: 'none',
  operation: 'subtract',
  second: 'circle',
  shifts: FIRST_SHIFTS,
};
let recipe: Recipe = plainRecipe(state.source);

function update(changes: Partial<State> = {}): void {
  Object.assign(state, changes);
  let refusal: string | undefined;
  try {
    recipe = recipeOf(state);
    if (state.mode === 'canvas') showChart(pluginsOf(state, BAR_SIZE));
  } catch (error) {
    refusal = (error as Error).message;
    recipe = plainRecipe(sourceOf('', 'nonzero'));
  }
  for (const element of document.querySelectorAll<HTMLElement>('[data-modes]'))
    element.classList.toggle('off', !element.dataset.modes?.includes(state.mode));
  showProblems(state.source, refusal);
  for (const id of ['mode', 'style', 'operation', 'second'] as const) showChoice(id, state[id]);
  shading.value = state.shading;
  showSettings(state, state.mode === 'canvas' ? BAR_SIZE : state.source.size);
  if (state.mode === 'gallery')
    showGallery(state.source, (style, settings) => chooseStyle(style, { settings, mode: 'stroke' }));
  drawResult(state, recipe);
  updateProbe();
  showFileTab(state.mode === 'file');
  code.value = refusal ? '' : resultCode();
  byId('copied').textContent = '';
  writeAddress(state);
}

function resultCode(): string {
  if (state.mode === 'canvas') return chartCode(pluginsOf(state, BAR_SIZE));
  return state.mode === 'draw' ? drawingCode() : codeOf(recipe, state.source);
}

function resultSvg(): string {
  if (state.mode === 'canvas') return chartSvg(pluginsOf(state, BAR_SIZE));
  if (state.mode !== 'draw') return svgOf(recipe.result, state.source);
  const drawn = drawnPath();
  return svgOf(drawn, sourceOf(String(drawn), 'nonzero'));
}

function openFile(name: string, bytes: Uint8Array): void {
  openInFileTab(name, bytes);
  // The paper and the canvas have no place for a file.
  if (state.mode === 'draw' || state.mode === 'canvas') update({ mode: 'file' });
}

function updateProbe(): void {
  drawProbe(state.probe, recipe.result, state.source);
}

function readData(): void {
  try {
    state.source = sourceOf(data.value, fillRule.value as FillRule);
    drawSource(state.source);
    update({ probe: undefined });
  } catch (error) {
    showProblems(state.source, (error as Error).message);
  }
}

function load(text: string, rule: FillRule = 'nonzero'): void {
  data.value = text;
  fillRule.value = rule;
  sample.value = '';
  state.shifts = FIRST_SHIFTS;
  readData();
}

function followAddress(): void {
  const { changes, text, isEvenOdd } = readAddress();
  load(text ?? SAMPLES.Teapot, isEvenOdd ? 'evenodd' : 'nonzero');
  chooseStyle(changes.style ?? state.style, changes);
}

function chooseStyle(style: State['style'], changes: Partial<State> = {}): void {
  Object.assign(state, { style, settings: {} }, changes);
  buildSettings(state, update);
  update();
}

async function copy(what: string, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    byId('copied').textContent = `${what} copied`;
  } catch {
    // Browsers refuse the clipboard to pages served over plain HTTP, for one.
    code.value = text;
    code.select();
    byId('copied').textContent = 'No access to the clipboard: copy the selected text';
  }
}

addChoices('style', keysOf(STYLES), state.style, chooseStyle);
addChoices('operation', keysOf(OPERATIONS), state.operation, (operation) => update({ operation }));
addChoices('second', keysOf(SECOND_SHAPES), state.second, (second) => update({ second }));
sample.append(...keysOf(SAMPLES).map((name) => new Option(name)));
sample.onchange = (): void => {
  const name = sample.value;
  if (name) load(SAMPLES[name]);
  sample.value = name;
};
data.oninput = (): void => {
  sample.value = '';
  readData();
};
shading.append(...SHADINGS.map((name) => new Option(name)));
shading.onchange = (): void => update({ shading: shading.value });
byId('restyle').onclick = (): void => {
  if (!drawnLines()) return;
  state.mode = 'gallery';
  load(drawnLines());
};
fillRule.onchange = readData;
byId('mode').onchange = ({ target }: Event): void => update({ mode: (target as HTMLInputElement).value as Mode });
byId('reset').onclick = (): void => chooseStyle(state.style);
byId('copy-code').onclick = (): Promise<void> => copy('Code', resultCode());
byId('copy-svg').onclick = (): Promise<void> => copy('SVG', resultSvg());
watchStage(state, updateProbe, update);
watchFiles(load, openFile);
watchFileTab();
watchPaper(update);
addEventListener('hashchange', followAddress);
followAddress();
