// Counting the cells and rows that could not be used.

import { quoted } from "../wording.ts";

/** Counts occurrences of one kind of trouble and remembers the first. */
export class Tally {
  count = 0;
  line = 0;
  text = "";

  add(line: number, text: string): void {
    if (this.count++ > 0) return;
    this.line = line;
    this.text = text;
  }

  /** Adds another's count. `text` says where its first one is, if that is the first of all. */
  merge(other: Tally, text: string): void {
    if (other.count === 0) return;
    this.add(other.line, text);
    this.count += other.count - 1;
  }

  /** "on line 7: "abc"", or "the first on line 7: "abc"". */
  get where(): string {
    const sample = this.text === "" ? "" : `: ${quoted(this.text)}`;
    return `${this.count > 1 ? "the first " : ""}on line ${this.line}${sample}`;
  }
}
