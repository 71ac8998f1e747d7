// The sliders and menus for the chosen stroke's options.
import { byId, make } from './dom.js';
import type { State } from './state.js';
import { type Control, optionsOf, STYLES, type Style } from './styles.js';

const UNSET = 'auto';

export function buildSettings(state: State, onChange: () => void): void {
  const { controls = {} }: Style = STYLES[state.style];
  const rows = Object.entries(controls).map(([name, control]) => {
    const input = inputFor(control);
    input.name = name;
    if (name in state.settings) input.value = String(state.settings[name]);
    input.oninput = (): void => {
      if (input.value === UNSET) delete state.settings[name];
      else state.settings[name] = 'rest' in control ? Number(input.value) : input.value;
      onChange();
    };
    return make('label', {}, name, input, make('span', { className: 'value', ariaHidden: 'true' }));
  });
  byId('settings').replaceChildren(...rows);
  byId('reset').hidden = rows.length === 0;
}

function inputFor(control: Control): HTMLInputElement | HTMLSelectElement {
  if (!('rest' in control)) return make('select', {}, ...[UNSET, ...control].map((value) => new Option(value)));
  const { min, max, step, rest } = control;
  return make('input', { type: 'range', min: `${min}`, max: `${max}`, step: `${step}`, value: `${rest}` });
}

/** Shows beside each slider the value that the library is given. */
export function showSettings({ style, settings }: State, size: number): void {
  const options = optionsOf(STYLES[style], settings, size);
  for (const input of byId('settings').querySelectorAll('input')) {
    input.ariaValueText = String(options[input.name] ?? UNSET);
    input.nextElementSibling?.replaceChildren(input.ariaValueText);
  }
}
