import { element } from './sheet.js';

export interface Piece {
  readonly name: string;
  /** Attributes that are inherited, and so can go on a group of neighbours that have the same. */
  readonly shared: string;
  readonly own: string;
  readonly content?: string;
}

/** Writes elements in a row, and keeps open the groups that neighbours share. */
export class Nesting {
  private markup = '';
  private open: readonly string[] = [];
  /** The last elements, which have the same inherited attributes. */
  private alike: Piece[] = [];

  /** `groups` are the attributes of those that it lies in, from the outermost. The first `shareable` may be shared. */
  add(piece: Piece, groups: readonly string[], shareable: number): void {
    const { open } = this;
    let common = 0;
    while (common < Math.min(shareable, open.length) && open[common] === groups[common]) common++;
    if (common < open.length || common < groups.length || piece.shared !== this.alike[0]?.shared) this.flush();
    this.markup += '</g>'.repeat(open.length - common);
    for (const group of groups.slice(common)) this.markup += `<g${group}>`;
    this.open = groups;
    this.alike.push(piece);
  }

  finish(): string {
    this.flush();
    return this.markup + '</g>'.repeat(this.open.length);
  }

  private flush(): void {
    const { alike } = this;
    const shared = alike[0]?.shared ?? '';
    const isGrouped = (alike.length - 1) * shared.length > '<g></g>'.length;
    const all = alike.map(({ name, own, content }) => element(name, isGrouped ? own : own + shared, content)).join('');
    this.markup += isGrouped ? element('g', shared, all) : all;
    this.alike = [];
  }
}
