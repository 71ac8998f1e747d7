import type { SvgPaint } from './types.js';

/** Whether a color's text shows that it has no alpha. A scene has no CSS parser, so it is told of other cases by an opacity of 0. */
export function isClear({ paint, opacity }: SvgPaint): boolean {
  return (
    opacity === 0 ||
    /^(?:transparent|#\w{3}0|#\w{6}00|[a-z]+\((?:[^(),]*\/|(?:[^(),]*,){3})\s*[0.]+%?\s*\))$/i.test(paint)
  );
}
