// Counting the cells and rows that could not be used.

import { quoted } from "../messages.ts";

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

  /** "on line 7: "abc"", or "the first on line 7: "abc"". */
  get where(): string {
    const sample = this.text === "" ? "" : `: ${quoted(this.text)}`;
    return `${this.count > 1 ? "the first " : ""}on line ${this.line}${sample}`;
  }
}
