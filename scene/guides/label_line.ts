/**
 * Puts the y labels of a column of windows one above another, however wide their tick labels are.
 * Like a margin, it is learnt in one pass of the layout and used in the next.
 */
export class LabelLine {
  #given = 0;
  #needed = 0;

  /** How far out a label must start, given how far its own window's ticks reach. */
  depthFor(ticksDepth: number): number {
    this.#needed = Math.max(this.#needed, ticksDepth);
    return this.#given;
  }

  get isSettled(): boolean {
    return Math.abs(this.#needed - this.#given) < 0.01;
  }

  startPass(): void {
    this.#given = this.#needed;
    this.#needed = 0;
  }
}
