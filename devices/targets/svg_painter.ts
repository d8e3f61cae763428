import type { Page, Shortcuts } from "../canvas/painter.ts";
import * as svg from "../encoders/svg.ts";
import type { Points, Rect } from "../geometry.ts";
import { PlplotPainter } from "../plplot_painter.ts";
import type { TextLine } from "../text/line.ts";

/** Has PLplot's svg driver draw, and slips further elements in between its own. */
export class SvgPainter extends PlplotPainter {
  readonly #insert: (markup: string) => void;
  readonly #clipIds = new Set<string>();
  readonly shortcuts: Shortcuts = {
    blit: (image, rect) => this.#insert(svg.imageElement(image, rect)),
    region: (rings, color) => this.#insert(svg.regionElement(rings, color)),
    disc: (x, y, radius, color) => this.#insert(svg.discElement(x, y, radius, color)),
  };

  constructor(page: Page, insert: (markup: string) => void) {
    super(page, "vector");
    this.#insert = insert;
  }

  override text(line: TextLine): void {
    this.#insert(svg.textElement(line));
  }

  #enclose(attribute: string, draw: () => void): void {
    this.#insert(`<g ${attribute}>`);
    draw();
    this.#insert("</g>");
  }

  clip(rect: Rect, draw: () => void): void {
    // Named after its shape, so that figures inlined in one web page cannot disagree about it.
    const id = `clip-${[rect.left, rect.top, rect.width, rect.height].map(svg.decimal).join("-")}`;
    if (!this.#clipIds.has(id)) {
      this.#insert(`<clipPath id="${id}"><rect ${svg.rectAttributes(rect)}/></clipPath>`);
      this.#clipIds.add(id);
    }
    this.#enclose(`clip-path="url(#${id})"`, draw);
  }

  clipTo(rings: readonly Points[], draw: () => void): void {
    const path = rings.map((ring) => `M${Array.from(ring, svg.decimal).join(" ")}z`).join("");
    let hash = 0;
    for (let i = 0; i < path.length; i++) hash = Math.imul(hash, 31) + path.charCodeAt(i) >>> 0;
    const id = `clip-${hash.toString(36)}`;
    if (!this.#clipIds.has(id)) {
      this.#insert(`<clipPath id="${id}"><path clip-rule="evenodd" d="${path}"/></clipPath>`);
      this.#clipIds.add(id);
    }
    this.#enclose(`clip-path="url(#${id})"`, draw);
  }

  group(opacity: number, draw: () => void): void {
    this.#enclose(`opacity="${opacity.toFixed(3)}"`, draw);
  }
}
