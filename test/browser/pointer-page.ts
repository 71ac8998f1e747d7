// These run in the page, which has the globals `dom` and `scenes`.

export const PAGE_SIZE = 220;

/** Lays out the file as `globalThis.icon`, in place of the $ in `around`. A div shows it by the $ in its `style`. */
export async function show({ tag, markup, style = '', around = '$', scroll = [0, 0] }) {
  const attributes = `class="icon" style="width:150px;height:130px;margin:20px;${style}"`;
  const url = `data:image/svg+xml,${encodeURIComponent(markup).replace(/[()]/g, escape)}`;
  const html = {
    svg: markup.replace('<svg', `<svg ${attributes}`),
    img: `<img ${attributes} alt="" src="${url}">`,
    div: `<div ${attributes.replace('$', `url(${url})`)}></div>`,
  }[tag];
  document.body.setHTMLUnsafe(
    `<style>body{margin:0}::backdrop{display:none}</style>${around.replace('$', () => html)}`,
  );
  const roots = [document, ...Array.from(document.querySelectorAll('*'), ({ shadowRoot }) => shadowRoot)];
  globalThis.icon = roots.map((root) => root?.querySelector('.icon')).find(Boolean);
  document.querySelector('dialog')?.showModal();
  await icon.decode?.().catch(() => {});
  if (tag === 'div') await Object.assign(new Image(), { src: url }).decode();
  scrollTo(0, 0);
  (document.querySelector('#scroller') ?? window).scrollTo(...scroll);
}

/** Tests a lattice of points against the screenshot's colors, and against its distances to ink. */
export async function compareWithShot({ shot, data, tolerance }) {
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${shot}`)).blob());
  const size = image.width;
  const context = new OffscreenCanvas(size, size).getContext('2d');
  context.drawImage(image, 0, 0);
  const pixels = context.getImageData(0, 0, size, size).data;
  const colors = Array.from({ length: size * size }, (_, i) => {
    if (pixels[4 * i + 1] > 150) return undefined;
    return pixels[4 * i] > pixels[4 * i + 2] ? 'red' : 'blue';
  });
  /** The distance to the nearest pixel that passes the test. */
  const distance = (x, y, reach, test) => {
    let least = Infinity;
    for (let dy = -reach; dy <= reach; dy++)
      for (let dx = -reach; dx <= reach; dx++)
        if (test(colors[(y + dy) * size + x + dx])) least = Math.min(least, Math.hypot(dx, dy));
    return least;
  };
  const [sceneData, regionsData] = JSON.parse(data);
  const sources = [scenes.SvgScene.fromJSON(sceneData), scenes.SvgRegions.fromData(regionsData)];
  const edge = tolerance + 3;
  const wrong = [];
  let [inked, count] = [0, 0];
  for (let y = edge; y < size - edge; y += 7)
    for (let x = edge + (y % 3); x < size - edge; x += 6) {
      const source = sources[count++ % 2];
      const idAt = (options) => dom.hitTestPointer(source, icon, { clientX: x + 0.5, clientY: y + 0.5 }, options)?.id;
      const color = colors[y * size + x];
      if (color) inked++;
      if (idAt() !== color && distance(x, y, 1, (other) => other !== color) > 2) wrong.push(`${x},${y} is ${color}`);
      if (count % 3 !== 0) continue;
      const away = distance(x, y, edge, Boolean);
      const found = idAt({ tolerance });
      const isRight = found
        ? distance(x, y, edge, (other) => other === found) < Math.min(away, tolerance) + 2.5
        : away > tolerance - 1;
      if (!isRight) wrong.push(`${x},${y} is ${away} from ink, and gives ${found}`);
    }
  return { inked, wrong };
}
