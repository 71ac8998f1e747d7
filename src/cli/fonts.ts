// Finds and opens the fonts that the flags name. It is imported only when there are some, and with it the font libraries.
import { readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { Font } from '../text/font.js';
import { dormantFacesIn, type Face, facesIn } from '../text/fonts/face.js';
import { FontError, type FontFile } from '../text/fonts/file.js';
import { causeOf, UsageError } from './errors.js';
import { realPath, statsOf } from './files.js';
import type { FontChoice } from './types.js';

const FONT_EXTENSION = /\.(?:[ot]t[fc]|woff2?)$/i;

export function openFonts({ paths, system }: FontChoice): Font[] {
  return [Font.fromFaces([...paths.flatMap(namedFaces), ...(system ? newestOf(systemFaces()) : [])])];
}

function namedFaces(path: string): Face[] {
  try {
    if (!statsOf(path)?.isDirectory()) return facesIn(fileAt(path));
    const files = fontsUnder(path);
    if (files.length === 0) throw new UsageError(`the folder ${path} has no fonts`);
    return files.flatMap((file) => dormantFacesIn(fileAt(file)));
  } catch (error) {
    throw error instanceof FontError ? new UsageError(error.message) : error;
  }
}

/** One that is damaged is passed over, as the system does. Text that asks for it then gets a warning. */
function systemFaces(): Face[] {
  const files = systemFolders().flatMap((folder) => fontsUnder(folder));
  return [...new Set(files.map(realPath))].flatMap((file) => {
    try {
      return dormantFacesIn(fileAt(file));
    } catch (error) {
      if (error instanceof FontError) return [];
      throw error;
    }
  });
}

/** A system may hold two releases of one face, and uses the later. */
function newestOf(faces: readonly Face[]): Face[] {
  const revisions = new Map<string, number>();
  for (const { ownNames, revision } of faces.map(({ traits }) => traits))
    revisions.set(ownNames[0], Math.max(revision, revisions.get(ownNames[0]) ?? revision));
  return faces.filter(({ traits }) => traits.revision === revisions.get(traits.ownNames[0]));
}

/** The user's own come first. */
function systemFolders(): string[] {
  const { LOCALAPPDATA, WINDIR = 'C:\\Windows', XDG_DATA_HOME, XDG_DATA_DIRS } = process.env;
  const home = homedir();
  if (process.platform === 'darwin') return [join(home, 'Library/Fonts'), '/Library/Fonts', '/System/Library/Fonts'];
  if (process.platform === 'win32')
    return [join(LOCALAPPDATA ?? join(home, 'AppData/Local'), 'Microsoft/Windows/Fonts'), join(WINDIR, 'Fonts')];
  const shared = [...(XDG_DATA_DIRS?.split(':').filter(Boolean) ?? []), '/usr/local/share', '/usr/share'];
  const data = new Set([XDG_DATA_HOME || join(home, '.local/share'), ...shared]);
  return [join(home, '.fonts'), ...[...data].map((folder) => join(folder, 'fonts'))];
}

/** In order of name, so that every run picks the same font. It follows links, but not round a circle. */
function fontsUnder(folder: string, seen: Set<string> = new Set()): string[] {
  if (seen.size === seen.add(realPath(folder)).size) return [];
  return entriesOf(folder).flatMap((name) => {
    const path = join(folder, name);
    if (name.startsWith('.')) return [];
    const stats = statsOf(path);
    if (stats?.isDirectory()) return fontsUnder(path, seen);
    return FONT_EXTENSION.test(name) && (stats?.isFile() ?? true) ? [path] : [];
  });
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function fileAt(path: string): FontFile {
  const read = (): Uint8Array => {
    try {
      return readFileSync(path);
    } catch (error) {
      throw new FontError(`cannot read the font ${path}: ${causeOf(error)}`);
    }
  };
  return { name: path, read };
}
