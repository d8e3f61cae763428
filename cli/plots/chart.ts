// What every kind of plot starts from and ends with.

import type { PlotWindow, PlotWindow3d } from "../../mod.ts";
import type { Flags } from "../flags.ts";
import type { Notify } from "../messages.ts";
import type { Table } from "../table/table.ts";

/** A table that is open but not yet read, and what is wanted of it. */
export interface Job {
  table: Table;
  flags: Flags;
  notify: Notify;
}

export type Chart = PlotWindow | PlotWindow3d;
