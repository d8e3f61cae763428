// A front shows pixels and reports what the person does. It knows nothing of plots: what a gesture
// means is decided once, in builders/viewer/. Places are shares of the picture, from its top left.

import type { Rect } from "../geometry.ts";
import type { Raster } from "../raster.ts";

/** A button of the mouse. */
export type MouseButton = "left" | "middle" | "right";

export const BUTTONS: readonly MouseButton[] = ["left", "middle", "right"];

export const SAVE_FORMATS = ["png", "svg", "pdf"] as const;

export type SaveFormat = typeof SAVE_FORMATS[number];

/** The room for the picture in real pixels, and how many of those the screen has to a usual one. */
export interface Room {
  width: number;
  height: number;
  density: number;
}

/** `time` is in milliseconds on the front's own clock. A wheel's `steps` are positive to zoom in. */
export type PointerInput =
  | { type: "press"; x: number; y: number; button: MouseButton; shift: boolean; time: number }
  | { type: "move" | "release"; x: number; y: number }
  | { type: "wheel"; x: number; y: number; steps: number; shift: boolean }
  | { type: "leave" };

/** A `key` is named as in a browser's `KeyboardEvent`. */
export type Input = PointerInput | { type: "key"; key: string } | { type: "resize" } & Room;

/** What lies over the picture. */
export interface Overlay {
  /** The coordinates under the pointer, or a message. */
  status: string;
  /** The box that is being dragged out. */
  box?: Rect;
  cursor: "default" | "crosshair" | "pointer" | "grabbing";
  /** Whether a plain drag makes a box. */
  dragsBox: boolean;
  listsControls: boolean;
}

/** An opaque picture. Its pixels are valid only during the call that passes it. */
export interface Frame {
  raster: Raster;
  title: string;
  density: number;
  isDark: boolean;
}

/** The controller, as a front sees it. */
export interface Listener {
  /** Takes all that has happened since the last call, and draws one view for it. */
  handle(inputs: readonly Input[]): void;
  /** The view on show as a file, and a name for it with no extension. */
  exportView(format: SaveFormat): { name: string; bytes: Uint8Array<ArrayBuffer> };
}

export interface Front {
  showFrame(frame: Frame): void;
  showOverlay(overlay: Overlay): void;
}

/** A front that runs beside the script. It is given its first frame before it is opened. */
export interface LiveFront extends Front {
  /** Real pixels to a usual one, as far as that is known before it opens. */
  readonly density: number;
  /** The least time between frames that is of any use, in milliseconds. */
  readonly frameTime: number;
  readonly url?: string;
  readonly isClosed: boolean;
  /** Resolves once it no longer keeps the script alive. */
  readonly finished: Promise<void>;
  /** Resolves once the picture is up, or as far up as the script can put it. */
  open(listener: Listener): Promise<void>;
  close(): void;
}

/** The keys that save. Each front has its own place to put a file. */
export const SAVING_KEYS: Record<string, SaveFormat> = { s: "png", v: "svg", p: "pdf" };

/** What both fronts list on request. */
export const CONTROLS: readonly { input: string; effect: string }[] = [
  { input: "Wheel, + and −", effect: "Zoom; over an axis, only that one" },
  { input: "Shift and wheel", effect: "Zoom x only, or z in 3-D" },
  { input: "Drag, arrows", effect: "Pan, or turn in 3-D" },
  { input: "Right or Shift drag", effect: "Zoom to a box" },
  { input: "z", effect: "Have a plain drag zoom to a box" },
  { input: "Click the legend", effect: "Hide or show a series" },
  { input: "Double-click", effect: "Undo zooming and turning" },
  { input: "r", effect: "Reset everything" },
  { input: "s, v, p", effect: "Save as PNG, SVG or PDF" },
  { input: "?", effect: "Show or hide this list" },
  { input: "q", effect: "Close" },
];
