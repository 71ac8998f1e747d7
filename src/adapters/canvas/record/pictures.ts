// Keeps images as they were when they were drawn. They are encoded only if the drawing is exported.

import type { RectLike } from 'pathwright';
import type { FullContext } from '../context.js';

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Where the image came from, or all of it as a data URL. */
  readonly url?: string;
  /** Draws a part of it on a new canvas. */
  readonly cut?: (box: RectLike) => FullContext;
  /** The pixels of an ImageData. */
  readonly pixels?: Uint8ClampedArray;
  /** What was on a canvas that has no pixels. */
  readonly marks?: readonly object[];
}

/** The members that tell the kinds of image apart. */
interface Source
  extends Partial<Omit<HTMLImageElement, 'src'>>,
    Partial<Pick<VideoFrame, 'displayWidth' | 'displayHeight'>> {
  readonly src?: unknown;
  readonly videoWidth?: number;
  readonly videoHeight?: number;
  readonly toBuffer?: unknown;
}

/** A recording keeps this many pixels of canvases and video, which is 256 MB, until it is cleared. */
const MOST_PIXELS = 2 ** 26;

/** For each canvas of `vectorCanvas`, what is on it. */
export const vectorDrawings = new WeakMap<object, () => readonly object[]>();

export class Album {
  private readonly canvas: object;
  private pixelsLeft = MOST_PIXELS;
  private stills = new WeakMap<object, Picture>();
  private scratch: FullContext | undefined = undefined;

  constructor(canvas: object) {
    this.canvas = canvas;
  }

  clear(): void {
    this.pixelsLeft = MOST_PIXELS;
  }

  /** `area` is how many of its pixels are drawn, if not all. */
  pictureOf(source: Source, area?: number): Picture {
    const width = Number(source.naturalWidth || source.videoWidth || source.displayWidth || source.width) || 0;
    const height = Number(source.naturalHeight || source.videoHeight || source.displayHeight || source.height) || 0;
    const marks = vectorDrawings.get(source)?.();
    if (marks) return { width, height, marks };
    const address = source.currentSrc || source.src;
    const url = typeof address === 'string' && address && !('videoWidth' in source) ? address : undefined;
    if (url?.startsWith('data:')) return { width, height, url };
    const still = this.stills.get(source);
    if (still && still.url === url && still.width === width) return still;
    const isStill = url !== undefined || String(source) === '[object ImageBitmap]';
    const cut = isStill || this.spend(area ?? width * height) ? this.snapshot(source) : undefined;
    const picture = { width, height, url, cut };
    if (isStill && cut) this.stills.set(source, picture);
    return picture;
  }

  pictureOfData({ width, height, data }: ImageData): Picture {
    return { width, height, pixels: this.spend(width * height) ? data.slice() : undefined };
  }

  private spend(pixels: number): boolean {
    this.pixelsLeft -= pixels;
    return this.pixelsLeft >= 0;
  }

  /** A pattern holds its source as it was, and browsers copy nothing for it until the source changes. */
  private snapshot(source: Source): Picture['cut'] {
    const like = source.toBuffer ? source : this.canvas;
    this.scratch ??= blankContext(like, 1, 1);
    const pattern = this.scratch?.createPattern(source as CanvasImageSource, 'no-repeat');
    if (!pattern) return undefined;
    return ({ x, y, width, height }): FullContext => {
      const context = blankContext(like, width, height) as FullContext;
      context.translate(-x, -y);
      context.fillStyle = pattern;
      context.fillRect(x, y, width, height);
      return context;
    };
  }
}

/** One with pixels, in a page, a worker or a canvas package of Node. Undefined where there is none to be had. */
function blankContext(like: Source, width: number, height: number): FullContext | undefined {
  const Canvas = (like.toBuffer ? like.constructor : globalThis.OffscreenCanvas) as typeof OffscreenCanvas | undefined;
  if (!Canvas) return undefined;
  const isInPage = !like.toBuffer && globalThis.document;
  const canvas = isInPage
    ? Object.assign(document.createElement('canvas'), { width, height })
    : new Canvas(width, height);
  return canvas.getContext('2d') as FullContext;
}
