import { shuffler } from 'd3-array';

/** A kind that is missed comes back after this many others. */
const GAP = 2;

/** The order in which a review asks its kinds: the most missed first, and otherwise mixed, round after round. */
export class ReviewQueue {
  private readonly kinds: readonly string[];
  private readonly misses: () => Map<string, number>;
  private readonly random: () => number;
  private waiting: string[] = [];

  constructor(kinds: readonly string[], misses: () => Map<string, number>, random = Math.random) {
    this.kinds = kinds;
    this.misses = misses;
    this.random = random;
  }

  next(): string | undefined {
    if (this.waiting.length === 0) {
      const missed = this.misses();
      this.waiting = shuffler(this.random)([...this.kinds]).sort(
        (a, b) => (missed.get(b) ?? 0) - (missed.get(a) ?? 0),
      );
    }
    return this.waiting.shift();
  }

  askAgain(kind: string): void {
    if (!this.waiting.includes(kind) && this.waiting.length > 0) this.waiting.splice(GAP, 0, kind);
  }
}
