import bikeUrl from 'lucide-static/icons/bike.svg';
import bike from 'lucide-static/icons/bike.svg?regions';
import houseUrl from 'lucide-static/icons/house.svg';
import house from 'lucide-static/icons/house.svg?regions';
import starUrl from 'lucide-static/icons/star.svg';
import star from 'lucide-static/icons/star.svg?regions';
import { hitTestPointer } from 'pathwright/dom';
import pinMarkup from './pin.svg?markup';
import pin from './pin.svg?regions';

const find = (selector) => document.querySelector(selector);

find('#house').src = houseUrl;
find('#bike').src = bikeUrl;
find('#star').src = starUrl;
find('#inline').insertAdjacentHTML('afterbegin', pinMarkup);

const icons = [
  [house, find('#house')],
  [bike, find('#bike')],
  [star, find('#star')],
  [pin, find('#inline svg')],
];

// The page listens, not each icon, so that the tolerance reaches past an icon's box.
function lightUp(event) {
  const tolerance = find('input').valueAsNumber;
  for (const [regions, element] of icons) {
    const hit = hitTestPointer(regions, element, event, { tolerance });
    element.classList.toggle('lit', hit !== undefined);
    if (regions === pin) find('#part').textContent = hit?.id ?? 'no part';
  }
}

addEventListener('pointermove', lightUp);
addEventListener('pointerdown', lightUp);
addEventListener('input', ({ target }) => {
  find('output').value = target.value;
});
