import { SLACK, type Frame } from './frame';

export interface Opening {
  top: number;
  left: number;
  right: number;
}

/** The floats of one block, which always grows to hold them. */
export class Floats {
  bottom = 0;
  private standing: { frame: Frame; side: 'left' | 'right' }[] = [];
  private lastTop = 0;

  constructor(private readonly width: number) {}

  /** The first room at or below `from` and the last float's top that is `needed` wide, or free of floats. */
  opening(from: number, needed: number): Opening {
    const top = Math.max(from, this.lastTop);
    const beside = this.standing.filter(({ frame }) => frame.y + frame.height > top);
    let [left, right, next] = [0, this.width, Infinity];
    for (const { frame, side } of beside) {
      if (side === 'left') left = Math.max(left, frame.x + frame.width);
      else right = Math.min(right, frame.x);
      next = Math.min(next, frame.y + frame.height);
    }
    return beside.length === 0 || right - left + SLACK >= needed ? { top, left, right } : this.opening(next, needed);
  }

  /** How far down something must go that has this `clear` property. */
  clearance(clear: string): number {
    return this.standing
      .filter(({ side }) => clear === side || clear === 'both' || clear === 'all')
      .reduce((lowest, { frame }) => Math.max(lowest, frame.y + frame.height), 0);
  }

  place(frame: Frame, side: 'left' | 'right', from: number): void {
    const { top, left, right } = this.opening(from, frame.width);
    Object.assign(frame, { x: side === 'left' ? left : Math.max(left, right - frame.width), y: top });
    // No later float stands higher, so those that end above this one are past.
    this.standing = [...this.standing.filter((other) => other.frame.y + other.frame.height > top), { frame, side }];
    this.lastTop = top;
    this.bottom = Math.max(this.bottom, top + frame.height);
  }
}
