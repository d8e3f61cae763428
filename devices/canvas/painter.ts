import type { Argb } from "../color.ts";
import type { Points, Rect } from "../geometry.ts";
import type { Raster } from "../raster.ts";
import type { TextLine } from "../text/line.ts";

/** The page that a figure is drawn on. */
export interface Page {
  /** In logical pixels, the unit of all layout. */
  width: number;
  height: number;
  /** Output pixels to one logical pixel. */
  scale: number;
  /** Whether a logical pixel is a point in every format, which gives the page a size on paper. */
  isPhysical?: boolean;
  /** A PNG's pixels to the inch, and the least for an image that a vector file embeds. */
  dpi?: number;
  background: Argb;
  /** Whether detail too fine to see may be left out. */
  simplify: boolean;
  /** Whether shortcuts may be taken. Tests turn this off to compare them with plain PLplot. */
  accelerate: boolean;
}

/**
 * What a device can do directly, between PLplot's calls. The canvas has a slower way through PLplot
 * to each of these, for the devices that offer none.
 */
export interface Shortcuts {
  /** The page's own pixels, if it is a bitmap. */
  readonly pixels?: Raster;
  /** Stretches pixels over a rectangle. */
  blit(image: Raster, rect: Rect): void;
  /** Fills what is inside an odd number of the rings. */
  region(rings: readonly Points[], color: Argb): void;
  disc(x: number, y: number, radius: number, color: Argb): void;
}

/** The strokes, fills and text that everything comes down to. Coordinates are on the page. */
export interface Painter {
  polyline(points: Points, color: Argb, width: number): void;
  /** `seal` widens an opaque polygon by a hair, so that no background shows between neighbours. */
  polygon(points: Points, color: Argb, seal?: boolean): void;
  text(line: TextLine): void;
  /** Cuts what `draw` paints at the edge of a rectangle, even through the width of a stroke. */
  clip?(rect: Rect, draw: () => void): void;
  /** Like `clip`, for what is inside an odd number of the rings. */
  clipTo?(rings: readonly Points[], draw: () => void): void;
  /** Fades what `draw` paints as a whole, so that its overlaps do not darken. */
  group?(opacity: number, draw: () => void): void;
  /** Turns antialiasing off for `draw`. */
  sharp?(draw: () => void): void;
  /** Lends PLplot to `draw`, with its viewport on `rect`, and takes it back afterwards. */
  lend?(rect: Rect, draw: (pen: LentPen) => void): void;
  readonly shortcuts?: Shortcuts;
}

/** Sets PLplot's pen in the page's own units. */
export interface LentPen {
  width(pixels: number): void;
  dashes(pattern: readonly number[]): void;
  fontSize(pixels: number): void;
}

/** How a line is drawn. */
export interface Stroke {
  color: Argb;
  width: number;
  /** The lengths of marks and spaces in turn, in pixels. Solid when absent or empty. */
  dashes?: readonly number[];
}
