import type { Rect } from "../../devices/geometry.ts";
import type { InkMap } from "../guides/ink_map.ts";
import type { Cursor } from "../report.ts";

/** A panel where it ended up on the page. */
export interface DrawnPanel {
  area: Rect;
  /** Whether a place on the page is among the plots, and not in a margin or a round area's corner. */
  holds(left: number, top: number): boolean;
  locate(left: number, top: number): Cursor;
}

/** How a viewer follows a panel from one render to the next. */
export interface Watcher {
  /** Kept from earlier renders, so that the legend stays put and the plots are not traced again. */
  ink: InkMap;
  /** Called when the panel is drawn, so one that lies over another comes later. */
  onDraw(panel: DrawnPanel): void;
}
