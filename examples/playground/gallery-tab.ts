// The Gallery tab: the path in every style. Each picture leads to that style's sliders.
import { brushes, toPath } from 'pathwright';
import { byId, make, makeSvg } from './dom.js';
import { type Source, viewOf } from './state.js';
import { optionsOf, type Settings, STYLES } from './styles.js';

type Card = [label: string, style: string, settings: Settings];

const CARDS: Card[] = Object.keys(STYLES).flatMap((style): Card[] => {
  if (style === 'brush') return Object.keys(brushes).map((shape) => [shape, style, { shape, width: 75 }]);
  if (style === 'hatch')
    return ['lines', 'cross', 'scribble', 'dots'].map((pattern) => [
      pattern,
      style,
      { pattern, width: pattern === 'dots' ? 22 : 9, spacing: 40 },
    ]);
  return [
    [style, style, {}],
    ...(style === 'sketch' ? [['pencil', style, { pencil: 'true', width: 12 }] satisfies Card] : []),
  ];
});

let shown: Source | undefined;

export function showGallery(source: Source, onChoose: (style: string, settings: Settings) => void): void {
  if (source === shown) return;
  shown = source;
  const { path, size, toStage } = source;
  const { x, y, width, height } = toPath(viewOf({ source, mode: 'gallery' }))
    .transform(toStage)
    .bounds();
  const cards = CARDS.map(([label, style, settings]) => {
    const card = make('button', { type: 'button', onclick: () => onChoose(style, { ...settings }) }, label);
    try {
      const result = STYLES[style]
        .make(optionsOf(STYLES[style], settings, size))(path)
        .transform(toStage);
      const picture = makeSvg('svg', { viewBox: `${x} ${y} ${width} ${height}`, 'aria-hidden': 'true' });
      picture.append(makeSvg('path', { d: result.toString({ precision: 3 }), 'fill-rule': result.fillRule }));
      card.prepend(picture);
    } catch (error) {
      card.append(`: ${(error as Error).message}`);
    }
    return card;
  });
  byId('gallery').replaceChildren(...cards);
}
