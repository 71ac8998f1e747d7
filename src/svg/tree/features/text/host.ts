import type { Warnings } from '../../../report.js';
import type { Builder } from '../../builder.js';

/** What laying out one text asks of its document, which may be a file or a DOM. */
export interface TextHost
  extends Pick<Builder, 'declaredIn' | 'entering' | 'fix' | 'follow' | 'paintOf' | 'settingOf' | 'warn'> {
  readonly file: { readonly entities: ReadonlyMap<string, string>; readonly warnings: Pick<Warnings, 'add'> };
}
