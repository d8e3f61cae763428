// A crowd is painted from the front to the back, in WebAssembly. It must look like its markers
// painted one over another.

import { assert, assertEquals } from "@std/assert";
import { confine, layerOf } from "../../../devices/canvas/layer.ts";
import { DISC } from "../../../devices/canvas/markers.ts";
import { paintCrowd } from "../../../devices/canvas/pixels/crowd.ts";
import { MaskStore } from "../../../devices/canvas/pixels/mask.ts";
import { paintStamps } from "../../../devices/canvas/pixels/stamps.ts";
import { argb } from "../../../devices/color.ts";
import { createRaster } from "../../../devices/raster.ts";
import { random, range } from "../../support/data.ts";
import { circle } from "./ways.ts";

const RING = { rings: [circle(0, 0, 0.5), circle(0, 0, 0.4)] };
const GROUND = 0xff204060 | 0;
const MARGIN = 3;

/** The two pictures of stamps that lie all over a clip, and as far beyond it as any can be seen. */
function paintBothWays({ width, height, count, largest, opacity }) {
  const next = random();
  const store = new MaskStore();
  const clip = { left: MARGIN, top: MARGIN, width, height };
  const records = Int32Array.from(
    range(count).flatMap((k) => {
      const sized = store.ofSize(k % 3 ? DISC : RING, largest * (1 + k % 7) / 7);
      const along = (length) =>
        MARGIN + Math.floor((length + 2 * sized.radius) * next()) - sized.radius;
      const color = argb(255 * next(), 255 * next(), 255 * next(), opacity);
      return [along(width), along(height), store.create(sized, k % 16), color];
    }),
  );
  const radius = Math.max(...store.masks.map(({ radius }) => radius));
  return [paintCrowd, paintStamps].map((paint) => {
    const raster = createRaster(width + 2 * MARGIN, height + 2 * MARGIN);
    raster.data.fill(GROUND);
    paint({ records, masks: store.masks }, confine(layerOf(raster, 1), clip), radius);
    return raster.data;
  });
}

const CASES = {
  "opaque and deep": { width: 101, height: 67, count: 9000, largest: 9, opacity: 1 },
  "translucent": { width: 203, height: 90, count: 3000, largest: 20, opacity: 0.4 },
  "smaller than a pixel": { width: 40, height: 40, count: 9000, largest: 0.8, opacity: 1 },
  "wider than the layer": { width: 2, height: 300, count: 200, largest: 100, opacity: 0.7 },
  "in several bands": { width: 1300, height: 501, count: 5000, largest: 60, opacity: 0.8 },
  "too much for the usual memory": {
    width: 15_000,
    height: 60,
    count: 900,
    largest: 99,
    opacity: 1,
  },
};

for (const [name, crowd] of Object.entries(CASES)) {
  Deno.test(`a crowd is its markers in order: ${name}`, () => {
    const [quick, slow] = paintBothWays(crowd);
    const slowBytes = new Uint8Array(slow.buffer);
    const worst = new Uint8Array(quick.buffer)
      .reduce((most, byte, i) => Math.max(most, Math.abs(byte - slowBytes[i])), 0);
    // Each way rounds once for every marker on a pixel.
    assert(worst <= 5, `a channel is off by ${worst}`);
    assert(quick.filter((pixel) => pixel !== GROUND).length > crowd.width * crowd.height / 2);
    const rowLength = crowd.width + 2 * MARGIN;
    const beside = quick.filter((_, i) =>
      i % rowLength < MARGIN || i % rowLength >= rowLength - MARGIN
    );
    assertEquals(new Set(beside), new Set([GROUND]));
  });
}
