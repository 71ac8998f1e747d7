/** A loaded brush that lands round, and splits into dry hairs as it lifts. */
export const INK =
  'M0 10C0 3 6 0 22 0C80 0 150 2 192 6L168 7.8L200 10.2L164 12L187 15C130 18 70 20 24 20C8 20 0 17 0 10Z';

export interface Brush {
  readonly shape: string;
  readonly repeat: boolean;
}

/** Options for `brushStroke`, as in `brushStroke({ ...brushes.rope, width: 4 })`. */
export const brushes: Readonly<Record<'ink' | 'chalk' | 'rope' | 'chain' | 'arrows' | 'vine', Brush>> = {
  ink: { shape: INK, repeat: false },
  chalk: {
    shape:
      'M0 2 4 2 9 3 15 1 19 0 24 3 31 2 34 1 41 4 45 2 49 0 55 1 59 2 65 1 69 2 75 2 80 2 80 18 74 16 70 17 66 19 59 19 55 18 49 16 45 20 40 16 36 18 31 19 25 17 21 18 15 17 9 19 5 18 0 18Z' +
      'M2 5l1 1 2-2ZM6 13l3 1 3-2ZM10 8l2 1 1-2ZM14 15l2 1 3-2ZM18 7l2 1 3-2ZM22 10l1 1 2-2ZM26 5l2 1 1-2ZM30 13l1 1 5-2ZM34 9l2 2 1-3ZM38 15l2 1 1-2ZM42 7l3 1 1-2ZM46 10l2 1 3-2ZM50 6l2 1 2-2ZM54 12l1 1 4-2ZM58 8l2 1 4-2ZM62 15l1 1 4-2ZM66 6l2 1 4-2ZM70 10l1 2 2-3Z',
    repeat: true,
  },
  // A strand is cut where the box ends, and goes on at its start.
  rope: {
    shape:
      'M0 12.5C2.5 8 5 0 11 0C12.5 0 13.4 .5 14 1.2V7.5C11.5 12 9 20 3 20C1.5 20 .6 19.5 0 18.8ZM0 1.2C.7 2 1.4 3.2 1.7 4.2L0 7.5ZM14 12.5V18.8C13.3 18 12.6 16.8 12.3 15.8Z',
    repeat: true,
  },
  chain: {
    shape:
      'M0 7.5H4A10 10 0 0 1 14 0H26A10 10 0 0 1 36 7.5H40V12.5H36A10 10 0 0 1 26 20H14A10 10 0 0 1 4 12.5H0ZM8.5 7.5H11A2.5 2.5 0 0 1 11 12.5H8.5A6 6 0 0 0 14 16H26A6 6 0 0 0 31.5 12.5H29A2.5 2.5 0 0 1 29 7.5H31.5A6 6 0 0 0 26 4H14A6 6 0 0 0 8.5 7.5Z',
    repeat: true,
  },
  arrows: { shape: 'M0 7H22L19 0L38 10L19 20L22 13H0L2.5 10Z', repeat: true },
  vine: {
    shape: 'M0 9H3C4 3 10 0 18 0C17 6 12 9 6 9H36V11H24C30 11 35 14 36 20C28 20 22 17 21 11H0Z',
    repeat: true,
  },
};
