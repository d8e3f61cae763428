// The SVG elements that PLplot's driver lacks, or writes in a size that differs from cairo's.

import { type Argb, opacityOf } from "../color.ts";
import type { Rect } from "../geometry.ts";
import type { Raster } from "../raster.ts";
import { FAMILIES, type Family, genericOf, PLAIN_FONT } from "../text/font.ts";
import { installedFont } from "../text/installed_fonts.ts";
import { spansOf, type TextLine, widthOfSpans } from "../text/line.ts";
import { encodeEmbeddedPng } from "./png.ts";

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const fontLists = new Map<Family, string>();

export function decimal(value: number): string {
  return String(Math.round(value * 100) / 100);
}

function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (c) => `&${{ "&": "amp", "<": "lt", ">": "gt" }[c] ?? "quot"};`);
}

export function fillAttributes(color: Argb): string {
  const fill = `fill="#${(color & 0xffffff).toString(16).padStart(6, "0")}"`;
  return opacityOf(color) < 1 ? `${fill} fill-opacity="${opacityOf(color).toFixed(3)}"` : fill;
}

export function rectAttributes({ left, top, width, height }: Rect): string {
  const [x, y, w, h] = [left, top, width, height].map(decimal);
  return `x="${x}" y="${y}" width="${w}" height="${h}"`;
}

/** The font that the layout was measured with, then whatever the viewer has of its kind. */
export function fontAttribute(family: Family): string {
  if (!fontLists.has(family)) {
    const measured = installedFont(family)?.replaceAll("'", "");
    fontLists.set(
      family,
      `${measured ? `'${measured}', ` : ""}${FAMILIES[genericOf(family)].cssName}`,
    );
  }
  return `font-family="${escapeXml(fontLists.get(family)!)}"`;
}

export function discElement(x: number, y: number, radius: number, color: Argb): string {
  const [cx, cy, r] = [x, y, radius].map(decimal);
  return `<circle cx="${cx}" cy="${cy}" r="${r}" ${fillAttributes(color)}/>`;
}

export function imageElement(image: Raster, rect: Rect): string {
  return `<image ${rectAttributes(rect)} preserveAspectRatio="none" ` +
    `image-rendering="optimizeSpeed" style="image-rendering:pixelated" ` +
    `xlink:href="data:image/png;base64,${encodeEmbeddedPng(image).toBase64()}"/>`;
}

/** An anchored line stays aligned even when the viewer has another font. */
function placement({ runs, size, x, y, justify, angle, shear }: TextLine): string {
  const isAnchored = justify % 0.5 === 0 && shear === 0 &&
    runs.every((run) => run.backspaces === 0);
  const anchor = isAnchored && justify ? ` text-anchor="${justify < 1 ? "middle" : "end"}"` : "";
  const offset = isAnchored ? 0 : -justify * widthOfSpans(spansOf(runs, size));
  if (angle === 0 && shear === 0) return `x="${decimal(x + offset)}" y="${decimal(y)}"${anchor}`;
  const axes = [
    Math.cos(angle),
    -Math.sin(angle),
    Math.sin(angle - shear),
    Math.cos(angle - shear),
  ];
  const matrix = `${axes.map((part) => +part.toFixed(5)).join(" ")} ${decimal(x)} ${decimal(y)}`;
  return `transform="matrix(${matrix})"${offset ? ` x="${decimal(offset)}"` : ""}${anchor}`;
}

export function textElement(line: TextLine): string {
  const { runs, size } = line;
  const spans = spansOf(runs, size);
  const content = runs.map((run, i) => {
    const dx = i > 0 ? spans[i][0] - spans[i - 1][1] : 0;
    const dy = ((runs[i - 1]?.rise ?? 0) - run.rise) * size;
    const rules = [run.underline && "underline", run.overline && "overline"].filter(Boolean);
    const attributes = [
      dx && `dx="${decimal(dx)}"`,
      dy && `dy="${decimal(dy)}"`,
      run.scale !== 1 && `font-size="${decimal(size * run.scale)}"`,
      run.font.family !== PLAIN_FONT.family && fontAttribute(run.font.family),
      run.font.italic && `font-style="italic"`,
      run.font.bold && `font-weight="bold"`,
      rules.length && `text-decoration="${rules.join(" ")}"`,
    ].filter(Boolean);
    const text = escapeXml(run.text);
    return attributes.length ? `<tspan ${attributes.join(" ")}>${text}</tspan>` : text;
  });
  const plain = runs.map((run) => run.text).join("");
  const spacing = /^ | $| {2}/.test(plain) ? ` xml:space="preserve"` : "";
  // Like pango, take the direction of a line from its first letter.
  const direction = RIGHT_TO_LEFT.test(plain) ? ` style="unicode-bidi:plaintext"` : "";
  return `<text ${placement(line)} font-size="${decimal(size)}" ${fillAttributes(line.color)}` +
    `${spacing}${direction}>${content.join("")}</text>`;
}
