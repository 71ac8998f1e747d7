/** A picture of captioned cells side by side. It has a background of its own, so it reads the same on dark pages. */
export function drawRow(
  cells: readonly (readonly [caption: string, markup: string])[],
  width: number,
  height: number,
): string {
  const whole = cells.length * width;
  const caption = (text: string): string =>
    `<text x="${width / 2}" y="${height - 12}" text-anchor="middle" fill="#5d6372">${text}</text>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${whole} ${height}" font-family="sans-serif" font-size="14">`,
    `<rect width="${whole}" height="${height}" fill="#fff"/>`,
    ...cells.map(([text, markup], i) => `<g transform="translate(${i * width})">${markup}${caption(text)}</g>`),
    '</svg>\n',
  ].join('\n');
}
