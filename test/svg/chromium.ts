/** The pixels of an SVG file as Chromium draws it, in the form that `countDifferences` takes. */
export async function renderInChromium(page, svg, size = 300, background = 'white') {
  const bytes = await page.evaluate(
    async ([svg, size, background]) => {
      const image = new Image();
      image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
      await image.decode();
      const context = new OffscreenCanvas(size, size).getContext('2d', { willReadFrequently: true });
      context.fillStyle = background;
      context.fillRect(0, 0, size, size);
      context.drawImage(image, 0, 0, size, size);
      const reader = new FileReader();
      reader.readAsDataURL(new Blob([context.getImageData(0, 0, size, size).data]));
      await new Promise((resolve) => reader.addEventListener('load', resolve));
      return reader.result.split(',')[1];
    },
    [svg, size, background],
  );
  return { pixels: Buffer.from(bytes, 'base64'), width: size, height: size };
}
