import { SvgError, type TransformOptions, transformSvg } from 'pathwright/svg';
import { checkOptions, wrongType } from '../../geom/check.js';
import { readXast, writeXast, type XastParent } from './xast.js';

interface Options extends TransformOptions {
  /** Receives each warning, with the file's name if SVGO knows it. By default they go to `console.warn`. */
  onWarning?: (warning: { message: string; element: string; file: string | undefined }) => void;
}

interface Plugin {
  name: string;
  fn(root: object, params: unknown, info: { path?: string; multipassCount?: number }): null;
}

/** An SVGO plugin that runs `transformSvg`: `plugins: [pathwright({ outline: true }), 'preset-default']`. */
export default function pathwright(options: Options = {}): Plugin {
  // A bad option is reported once, as the configuration is read.
  transformSvg('<svg/>', settingsOf(options).transformOptions);
  return {
    name: 'pathwright',
    fn(root: XastParent, params: unknown, { path: file, multipassCount = 0 } = {}): null {
      if (!Array.isArray(root?.children)) throw wrongType('root', "SVGO's syntax tree", root);
      // Later passes would stylize or round the first one's result again.
      if (multipassCount > 0) return null;
      // SVGO adds its own floatPrecision to the params of every plugin.
      const { floatPrecision: _, ...stated } = (params ?? {}) as Options & { floatPrecision?: number };
      const { onWarning, transformOptions } = settingsOf({ ...options, ...stated });
      try {
        const { svg, warnings } = transformSvg(writeXast(root.children), transformOptions);
        readXast(svg, root);
        for (const { message, element } of warnings) onWarning({ message, element, file });
      } catch (error) {
        // SVGO's tree holds no positions, so those in our text of it would mislead.
        throw error instanceof SvgError ? new Error(inFile(file, error.reason), { cause: error }) : error;
      }
      return null;
    },
  };
}

function settingsOf(options: Options): {
  onWarning: NonNullable<Options['onWarning']>;
  transformOptions: TransformOptions;
} {
  const logWarning: Options['onWarning'] = ({ message, file }) => console.warn(inFile(file, message));
  const { onWarning = logWarning, ...transformOptions } = checkOptions(options);
  if (typeof onWarning !== 'function') throw wrongType('onWarning', 'a function', onWarning);
  return { onWarning, transformOptions };
}

function inFile(file: string | undefined, message: string): string {
  return `pathwright: ${file ? `${file}: ` : ''}${message}`;
}
