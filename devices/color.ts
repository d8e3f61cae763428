/** A colour packed as 0xAARRGGBB, alpha not premultiplied. */
export type Argb = number;

/** Packs channels from 0 to 255 and an opacity from 0 to 1. */
export function argb(red: number, green: number, blue: number, opacity = 1): Argb {
  const { round } = Math;
  return (round(opacity * 255) << 24 | round(red) << 16 | round(green) << 8 | round(blue)) >>> 0;
}

/** Red, green and blue from 0 to 255, then opacity from 0 to 1. */
export function channels(color: Argb): [number, number, number, number] {
  return [color >> 16 & 255, color >> 8 & 255, color & 255, opacityOf(color)];
}

export function opacityOf(color: Argb): number {
  return (color >>> 24) / 255;
}

export function opaque(color: Argb): Argb {
  return (color | 0xff000000) >>> 0;
}

/** `color` with its opacity multiplied by `opacity`. */
export function fade(color: Argb, opacity: number): Argb {
  return (Math.round((color >>> 24) * opacity) << 24 | color & 0xffffff) >>> 0;
}

/** The colour `share` of the way from `from` to `to`. */
export function mix(from: Argb, to: Argb, share: number): Argb {
  let mixed = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const start = from >>> shift & 255;
    mixed |= Math.round(start + ((to >>> shift & 255) - start) * share) << shift;
  }
  return mixed >>> 0;
}

/** How `color` looks on an opaque `ground`. */
export function flatten(color: Argb, ground: Argb): Argb {
  return mix(ground, opaque(color), opacityOf(color));
}

/** How a colour looks on white, for where nothing can be transparent. */
export function onWhite(color: Argb): Argb {
  return flatten(color, 0xffffffff);
}

/** Perceived brightness from 0 to 1. */
export function brightness(color: Argb): number {
  const [red, green, blue] = channels(color);
  return (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
}

/** All four channels times `amount` / 255, two channels to a multiplication. */
export function scaleChannels(pixel: number, amount: number): number {
  const redBlue = Math.imul(pixel & 0xff00ff, amount) + 0x800080 | 0;
  const alphaGreen = Math.imul(pixel >>> 8 & 0xff00ff, amount) + 0x800080 | 0;
  return (redBlue + (redBlue >>> 8 & 0xff00ff) >>> 8 & 0xff00ff) |
    (alphaGreen + (alphaGreen >>> 8 & 0xff00ff) & 0xff00ff00);
}

/** One premultiplied pixel laid over another. */
export function over(upper: number, lower: number): number {
  return upper + scaleChannels(lower, 255 - (upper >>> 24)) | 0;
}

/** `color` as a pixel of a cairo surface. */
export function premultiply(color: Argb): number {
  const alpha = color >>> 24;
  return alpha === 255 ? color | 0 : scaleChannels(color | 0xff000000, alpha);
}

/** A pixel of a cairo surface as a colour. */
export function unpremultiply(pixel: number): Argb {
  const alpha = pixel >>> 24;
  if (alpha === 255 || alpha === 0) return pixel >>> 0;
  const gain = 255 / alpha;
  const restore = (shift: number): number => Math.min(255, (pixel >> shift & 255) * gain + 0.5);
  return (alpha << 24 | restore(16) << 16 | restore(8) << 8 | restore(0)) >>> 0;
}

/** Relative luminance, as the web's accessibility guidelines define it. */
function luminance(color: Argb): number {
  const [red, green, blue] = channels(color).map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Black or white, whichever has more contrast with `ground`: at least 4.5 to 1. */
export function legibleOn(ground: Argb): Argb {
  const raised = luminance(ground) + 0.05;
  return 1.05 / raised > raised / 0.05 ? 0xffffffff : 0xff000000;
}

/** The mean of four premultiplied pixels, two channels to an addition. */
export function meanOfFour(a: number, b: number, c: number, d: number): number {
  const mask = 0xff00ff;
  const halves = 0x20002;
  const redBlue = (a & mask) + (b & mask) + (c & mask) + (d & mask) + halves;
  const alphaGreen = (a >>> 8 & mask) + (b >>> 8 & mask) + (c >>> 8 & mask) + (d >>> 8 & mask) +
    halves;
  return redBlue >>> 2 & mask | alphaGreen << 6 & 0xff00ff00;
}
