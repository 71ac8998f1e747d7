import { grown } from '../../geom/stream/lists.js';
import { FIRST_CAPACITY, MAX_PIECES, nextCapacity, tooManyPieces } from './limits.js';

/** No record. */
export const NONE = -1;

/** Lists of the pieces that run along one piece or edge. Tails are shared, and never change. */
export class Riders {
  count = 0;
  piece: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** 1 if the piece runs against what it rides on. */
  reversed: Uint8Array = new Uint8Array(FIRST_CAPACITY);
  next: Int32Array = new Int32Array(FIRST_CAPACITY);

  add(piece: number, reversed: number, next: number): number {
    if (this.count === this.piece.length) this.grow();
    const rider = this.count++;
    this.piece[rider] = piece;
    this.reversed[rider] = reversed;
    this.next[rider] = next;
    return rider;
  }

  /** Puts copies of the riders from `first` on in front of `list`, each turned round if `reversed` is 1. */
  prepend(list: number, first: number, reversed: number): number {
    let joined = list;
    for (let rider = first; rider !== NONE; rider = this.next[rider])
      joined = this.add(this.piece[rider], this.reversed[rider] ^ reversed, joined);
    return joined;
  }

  private grow(): void {
    if (this.count > 4 * MAX_PIECES) throw tooManyPieces();
    const capacity = nextCapacity(this.count);
    this.piece = grown(this.piece, capacity);
    this.reversed = grown(this.reversed, capacity);
    this.next = grown(this.next, capacity);
  }
}
