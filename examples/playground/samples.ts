export const SAMPLES: Record<string, string> = {
  Teapot: 'M6 9H18C21 13 20 18 16 20H8C4 18 3 13 6 9Z\nM8 9Q12 3 16 9\nM19 11C25 9 25 17 19 17\nM4.5 15Q1.5 14 0 9',
  Heart: 'M12 21C5 16 2 12 2 8.5A5 5 0 0 1 12 7.5A5 5 0 0 1 22 8.5C22 12 19 16 12 21Z',
  Pentagram: 'M50 0L79.4 90.5L2.4 34.5H97.6L20.6 90.5Z',
  Flourish: 'M0 420C180 400 420 160 340 60S140 260 260 440S560 420 620 300S480 180 500 340S860 460 1000 240',
  'Tight bends': 'M0 20C30 0 0 0 30 20M36 20Q41 -10 46 20M54 20V8M54 3v0',
};

const HILLS: string = Array.from(
  { length: 89 },
  (_, i) => `${16 + i},${(62 + 6 * Math.sin(i / 9) + 3 * Math.sin(i / 4)).toFixed(2)}`,
).join(' ');

/** It has something for each conversion to change. */
export const SAMPLE_FILE: string = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 120 110">
  <g stroke="#264653" stroke-width="1.5" stroke-linejoin="round" stroke-linecap="round">
    <rect x="16" y="18" width="88" height="66" fill="#8ecae6"/>
    <circle cx="80" cy="38" r="10" fill="#fff"/>
    <polygon points="${HILLS} 104,84 16,84" fill="#52b788"/>
    <path transform="translate(60 84)" d="M-20 0l-8 16M20 0l8 16M-24 8h48" fill="none"/>
  </g>
</svg>
`;
