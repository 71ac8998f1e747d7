// Drawings that run in the page. Each gets a 2D context of 300 by 200, and the libraries as globals.

const chart = (type, datasets) => (context) => {
  const data = { labels: ['Ash', 'Birch', 'Cedar', 'Elm', 'Fir'], datasets };
  const options = { responsive: false, animation: false, scales: type === 'line' ? { y: { max: 8 } } : undefined };
  context.canvas.getContext = () => context;
  new chartJs.default(context.canvas, { type, data, options });
};

export const CHARTS = {
  line: [{ label: 'Rings', data: [3, 11, 2, 6, 4], fill: true, tension: 0.4, borderDash: [8, 3] }],
  bar: [{ label: 'Height', data: [3, 7, 2, 6, 4], borderWidth: 2, borderRadius: 6 }],
  pie: [{ data: [3, 7, 2, 6, 4] }],
};

const source = (type) => `(${chart})('${type}', ${JSON.stringify(CHARTS[type])})`;

export const LIBRARY_SCENES = {
  'a line chart of Chart.js': source('line'),
  'a bar chart of Chart.js': source('bar'),
  'a pie chart of Chart.js': source('pie'),
  'rough.js': (context) => {
    context.canvas.getContext = () => context;
    const pen = rough.default.canvas(context.canvas);
    pen.rectangle(20, 20, 120, 80, { fill: 'tomato', seed: 1, strokeWidth: 2 });
    pen.circle(210, 110, 130, { fill: 'teal', fillStyle: 'solid', seed: 2, strokeLineDash: [9, 4] });
    pen.path('M30 180Q90 90 150 180Z', { fill: 'navy', fillStyle: 'dots', seed: 3 });
  },
  signature_pad: (context) => {
    context.canvas.getContext = () => context;
    const pad = new signaturePad.default(context.canvas);
    const pointAt = (i) => ({
      x: 30 + 6 * i + 25 * Math.sin(i),
      y: 100 + 50 * Math.cos(i),
      time: 30 * i,
      pressure: 0.5,
    });
    const pen = { penColor: 'navy', dotSize: 0, minWidth: 1, maxWidth: 4, velocityFilterWeight: 0.7 };
    const points = Array.from({ length: 40 }, (_, i) => pointAt(i));
    const eraser = { ...pen, minWidth: 8, maxWidth: 8, compositeOperation: 'destination-out' };
    pad.fromData([
      { ...pen, compositeOperation: 'source-over', points },
      { ...eraser, points: points.map(({ time }, i) => ({ x: 20 + 6 * i, y: 60 + 2 * i, time, pressure: 0.5 })) },
    ]);
  },
  canvg: (context) =>
    canvg.Canvg.fromString(
      context,
      `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="200">
        <clipPath id="c"><circle cx="70" cy="100" r="60"/><rect x="150" y="30" width="120" height="100"/></clipPath>
        <linearGradient id="g"><stop stop-color="gold"/><stop offset="1" stop-color="crimson"/></linearGradient>
        <rect width="300" height="200" fill="url(#g)" clip-path="url(#c)"/>
        <path d="M10 190C90 10 190 250 290 90" fill="none" stroke="teal" stroke-width="7" transform="skewX(-9)"/>
        <text x="160" y="90" font-size="24">a &lt; b</text>
      </svg>`,
    ).render({ ignoreMouse: true, ignoreAnimation: true, ignoreDimensions: true }),
};

const OPERATIONS = `source-in source-out source-atop destination-over destination-in destination-out destination-atop
  xor copy lighter multiply difference hue`.split(/\s+/);

const composite = (operation, isClipped) => (c) => {
  c.fillStyle = 'rgb(200 60 0)';
  c.fillRect(20, 20, 150, 120);
  if (isClipped) {
    c.rect(60, 0, 150, 110);
    c.clip();
  }
  c.globalCompositeOperation = operation;
  c.fillStyle = 'rgb(0 120 200)';
  c.beginPath();
  c.arc(170, 120, 70, 0, 7);
  c.fill();
};

export const FEATURE_SCENES = {
  'strokes under transforms': (c) => {
    Object.assign(c, { lineWidth: 6, strokeStyle: 'rgba(200, 0, 80, 0.6)', fillStyle: 'gold', lineDashOffset: 3 });
    for (const [a, b, d] of [
      [1, 0, 1],
      [2, 0, 2],
      [0.6, 0.3, 2.5],
      [-1.5, 0, 1.5],
    ]) {
      c.setTransform(a, b, -b, d, a < 0 ? 290 : 20 * d * d, 20);
      c.setLineDash(d === 2 ? [9, 4, 2] : []);
      c.beginPath();
      for (const i of [0, 1, 2, 3, 4]) c.lineTo(25 + 25 * Math.sin(i * 2.513), 30 - 25 * Math.cos(i * 2.513));
      c.closePath();
      c.fill('evenodd');
      c.stroke();
    }
  },
  gradients: (c) => {
    const made = [
      c.createLinearGradient(0, 0, 90, 40),
      c.createRadialGradient(30, 30, 5, 45, 45, 45),
      c.createRadialGradient(45, 45, 45, 55, 40, 8),
      c.createRadialGradient(10, 45, 5, 70, 45, 20),
      c.createLinearGradient(5, 5, 5, 5),
    ];
    made.forEach((gradient, i) => {
      gradient.addColorStop(1, 'navy');
      gradient.addColorStop(0, '#f008');
      gradient.addColorStop(0.5, 'hsl(120 100% 40% / 80%)');
      c.setTransform(1, 0.1, 0, 0.9, 100 * (i % 3), i < 3 ? 0 : 100);
      Object.assign(c, { fillStyle: gradient, strokeStyle: gradient, lineWidth: 20 });
      c[i === 0 ? 'strokeRect' : 'fillRect'](10, 10, 75, 75);
      gradient.addColorStop(0.7, 'white');
    });
  },
  'images and patterns': (c) => {
    const tile = Object.assign(document.createElement('canvas'), { width: 40, height: 30 });
    const pen = tile.getContext('2d');
    for (const [i, repetition] of ['repeat', 'repeat-x', 'no-repeat'].entries()) {
      pen.fillStyle = ['teal', 'crimson', 'gold'][i];
      pen.fillRect(10 * i, 5 * i, 20, 15);
      c.fillStyle = c.createPattern(tile, repetition);
      c.fillStyle.setTransform({ e: 100 * i, f: 10 });
      c.fillRect(100 * i, 0, 95, 95);
      c.globalAlpha = 1 - i / 4;
      c.drawImage(
        tile,
        ...[
          [5, 110],
          [60, 110, 80, 60],
          [10, 5, 30, 20, 160, 110, 60, 80],
        ][i],
      );
    }
    c.putImageData(pen.getImageData(0, 0, 40, 30), 200, 150, 5, 0, 30, 30);
    pen.clearRect(0, 0, 40, 30);
  },
  text: (c) => {
    c.font = 'italic bold 22px "Liberation Serif", serif';
    ['top', 'hanging', 'middle', 'alphabetic', 'ideographic', 'bottom'].forEach((textBaseline, i) => {
      Object.assign(c, { textBaseline, textAlign: ['left', 'center', 'end'][i % 3] });
      c.fillText('Hg', 15 + 52 * i, 40);
    });
    Object.assign(c, { font: '30px Liberation Sans', textAlign: 'left', letterSpacing: '2px', lineWidth: 2 });
    c.fillText('</text>  & "so"\non', 10, 110, 200);
    c.rotate(0.1);
    c.strokeText('Outline', 60, 160);
  },
  'shadows and filters': (c) => {
    Object.assign(c, { shadowColor: 'rgba(0, 0, 90, 0.7)', shadowBlur: 10, shadowOffsetX: 30, shadowOffsetY: 12 });
    c.scale(2, 2);
    c.fillStyle = 'orange';
    c.fillRect(20, 10, 40, 30);
    c.fillRect(-15, 55, 12, 30);
    Object.assign(c, { shadowColor: 'transparent', filter: 'blur(3px) hue-rotate(90deg)' });
    c.fillRect(80, 50, 50, 35);
  },
  'many erasers': (c) => {
    for (let i = 0; i < 60; i++) {
      Object.assign(c, { globalCompositeOperation: 'source-over', fillStyle: `hsl(${i * 40} 80% 45%)` });
      c.fillRect((i * 37) % 250, (i * 53) % 160, 50, 40);
      c.clearRect((i * 71) % 280, (i * 29) % 180, 20, 20);
    }
  },
  'a soft eraser on many layers': (c) => {
    for (let i = 0; i < 20; i++) {
      c.fillStyle = `hsl(${i * 40} 80% 45%)`;
      c.fillRect(100 + i, 50 + i, 80, 80);
      c.clearRect(9 * i, 0, 5, 60);
    }
    const soft = c.createRadialGradient(150, 100, 0, 150, 100, 60);
    soft.addColorStop(0, 'red');
    soft.addColorStop(1, 'transparent');
    Object.assign(c, { globalCompositeOperation: 'destination-out', fillStyle: soft });
    c.fillRect(0, 0, 300, 200);
  },
  'a pen that never begins a path': (c) => {
    Object.assign(c, { lineWidth: 12, lineCap: 'round' });
    for (let i = 0; i < 12; i++) {
      c.lineTo(20 + 23 * i, 60 + 90 * (i % 2));
      c.stroke();
    }
  },
  ...Object.fromEntries(
    OPERATIONS.flatMap((name) => [
      [name, `(${composite})('${name}', false)`],
      [`${name} within a clip`, `(${composite})('${name}', true)`],
    ]),
  ),
};
