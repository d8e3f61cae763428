import { assert } from "@std/assert";
import {
  area,
  axis,
  axisLabel,
  axisLabel3d,
  band,
  bars,
  boxplot,
  colorTable,
  contour,
  custom,
  figure,
  heatmap,
  histogram,
  hline,
  image,
  line,
  line3d,
  mesh,
  pie,
  scatter,
  surface,
  text,
  textLabel,
  textLabel3d,
  vectors,
  window,
  window3d,
  xy,
} from "../../mod.ts";
import { HILLS, matrix, range } from "../support/data.ts";
import { BLUE, difference, RED } from "../support/pictures.ts";
import type { Editable, Output, Window3dItem, WindowItem } from "../../mod.ts";

/** Builds a picture, and returns the builder in it whose options are to be tried. */
type Subject = () => [Editable<object>, Output<unknown>];

const flat = (make: () => WindowItem): Subject => () => {
  const plot = make();
  return [plot, window().add(plot)];
};
const solid = (make: () => Window3dItem): Subject => () => {
  const plot = make();
  return [plot, window3d().add(plot)];
};
const [x, y] = [[1, 2, 3], [2, 5, 3]];
const furnished = () =>
  window().add(line(x, y, { label: "a", color: "red" }), scatter(x, y, { color: y }));
const itself = (make: () => Editable<object> & Output<unknown>): Subject => () => {
  const drawable = make();
  return [drawable, drawable];
};

const COMMON = { label: "name" };
const PLOT = { ...COMMON, opacity: 0.5, axis: "y2" };
const LINE = { lineWidth: 4, lineStyle: 3 };
const SCALE = { colorMap: "magma", colorMin: -9, colorMax: 9, colorScale: "log" };
const EXTENT = { xMin: -5, xMax: 50, yMin: -5, yMax: 50 };
const TEXT = { content: "other", color: RED, justify: 0, size: 2 };
const EDGE = { ...TEXT, displacement: 1, location: 0.1, orientation: "perpendicular" };
const RELIEF = { ...COMMON, ...LINE, lineColor: RED, baseContours: true, curtain: true };
const FRAME = {
  title: "T",
  xLabel: "X",
  yLabel: "Y",
  xAxis: { max: 9 },
  yAxis: { max: 9 },
  theme: "dark",
  background: "ivory",
  foreground: BLUE,
  colors: colorTable({ red: BLUE }),
  colorMap: "magma",
  fontSize: 20,
  tickFontSize: 18,
  frameWidth: 3,
  viewport: { xMin: 0.3 },
  legend: false,
  colorbar: false,
  items: [],
};
const AXIS = {
  label: "L",
  min: -1,
  max: 9,
  reverse: true,
  scale: "log",
  tickInterval: 0.3,
  ticks: [1.1],
  majorTicks: false,
  minorTicks: 2,
  tickDirection: "inside",
  format: () => "f",
};

/** For each subject, changes that must each alter the picture. */
const CASES: [string, Subject, ...Record<string, unknown>[]][] = [
  [
    "window",
    itself(furnished),
    { ...FRAME, y2Axis: {}, aspect: "equal" },
    ...["top-left", "bottom-left", "bottom-right", "right", "bottom"].map((position) => ({
      legend: { position },
    })),
    { legend: { title: "T" } },
    { legend: { frame: false } },
    { colorbar: { label: "L" } },
    { colorbar: { position: "bottom" } },
    { colorbar: { ticks: [3] } },
    { colorbar: { format: () => "f" } },
  ],
  [
    "window3d",
    itself(() =>
      window3d().add(surface(null, null, HILLS), line3d(x, y, y, { label: "a", color: "red" }))
    ),
    { ...FRAME, zLabel: "Z", zAxis: { max: 9 }, altitude: 60, azimuth: 60 },
  ],
  ["figure", itself(() => figure([[furnished(), window()], [window(), window()]])), {
    title: "T",
    theme: "dark",
    shareX: true,
    shareY: "row",
    rows: [[window()]],
  }],
  [
    "axis",
    () => {
      const own = axis();
      return [own, furnished().yAxis(own)];
    },
    { ...AXIS, labels: [axisLabel("L")] },
    ...["near", "far", "none"].map((frame) => ({ frame })),
    ...["far", "both", "none"].map((tickLabels) => ({ tickLabels })),
    ...[true, "minor", "both"].map((grid) => ({ grid })),
  ],
  ["3-D axis", () => {
    const own = axis();
    return [own, window3d().zAxis(own).add(line3d(x, y, y))];
  }, { ...AXIS, labels: [axisLabel3d("L")], frame: "both", tickLabels: "far", grid: false }],
  ["axis of large times", () => {
    const own = axis({ min: 1e12, max: 2e12 });
    return [own, window().xAxis(own)];
  }, { fixedPoint: true, scale: "time" }],
  ["time axis", () => {
    const own = axis({ min: new Date(0), max: new Date(1e8) });
    return [own, window().xAxis(own)];
  }, { timeZone: "Asia/Tokyo", minorTicks: true }],
  ["text", () => {
    const item = text("T");
    return [item, window({ title: item })];
  }, TEXT],
  ["axisLabel", flat(() => axisLabel("label")), { ...EDGE, side: "left", displacement: 3 }],
  ["textLabel", flat(() => textLabel("label", 0.5, 0.5, { dx: 1, dy: 0.2 })), {
    ...TEXT,
    x: 0.2,
    y: 0.2,
    dx: 2,
    dy: 1,
    angle: 30,
  }],
  ["axisLabel3d", solid(() => axisLabel3d("label")), {
    ...EDGE,
    side: "z",
    edge: "secondary",
  }],
  [
    "textLabel3d",
    solid(() => textLabel3d("label", 0.5, 0.5, 0.5, { dx: 1, dy: 0.2, sx: 0.1, sz: 1 })),
    { ...TEXT, x: 0.2, y: 0.2, z: 0.2, dx: 3, dy: 1, dz: 1, sx: 1, sy: 1, sz: 0.1, angle: 30 },
  ],
  ["xy", flat(() => xy(x, y)), {
    ...PLOT,
    ...LINE,
    color: RED,
    symbol: "star",
    symbolSize: 2,
    xError: 0.2,
    yError: y,
    step: "after",
  }],
  ["scatter", flat(() => scatter(x, y, { color: y })), { ...SCALE, lineWidth: 1, symbol: 3 }],
  ["bars", flat(() => bars(x, [y, y, y])), {
    ...PLOT,
    widths: 0.3,
    sideBySide: true,
    error: 1,
    horizontal: true,
    color: RED,
    fillColors: [RED],
    lineColors: [RED],
    lineWidth: 2,
    filled: false,
    labels: ["a", "b", "c"],
  }],
  ["histogram", flat(() => histogram(HILLS.flat())), {
    ...PLOT,
    bins: 3,
    range: [0, 1],
    color: RED,
    density: true,
    filled: false,
    horizontal: true,
  }],
  ["boxplot", flat(() => boxplot([[1, 2, 3, 4, 30]])), {
    ...PLOT,
    labels: ["a"],
    color: RED,
    whisker: 99,
    width: 0.1,
    outliers: false,
    horizontal: true,
  }],
  ["area", flat(() => area(x, y)), { ...PLOT, ...LINE, color: RED, baseline: 1 }],
  ["band", flat(() => band(x, x, y)), { ...PLOT, color: RED }],
  ["hline", flat(() => hline(3)), { ...PLOT, ...LINE, color: RED }],
  ["pie", flat(() => pie(y)), {
    labels: ["a", "b", "c"],
    colors: [RED],
    innerRadius: 0.5,
    percentages: false,
    opacity: 0.5,
  }],
  ["vectors", flat(() => vectors(x, y, y, x)), {
    ...PLOT,
    color: RED,
    magnitudeColoring: true,
    scale: 0.01,
    lineWidth: 4,
  }],
  ["contour", flat(() => contour(HILLS)), {
    ...PLOT,
    ...LINE,
    ...EXTENT,
    levels: [0],
    fill: "block",
    lineColor: RED,
    labels: true,
    colorMap: "magma",
    xMapping: range(24, 2),
    yMapping: matrix(24, 16, (i, j) => i + j),
  }, { fill: "smooth", levels: 3 }],
  ["block contour", flat(() => contour(HILLS, { fill: "block" })), {
    ...SCALE,
    ...LINE,
    fillColors: [RED, BLUE],
    lineColor: RED,
    levels: 3,
  }],
  ["smooth contour", flat(() => contour(HILLS, { fill: "smooth" })), {
    ...SCALE,
    ...LINE,
    lineColor: RED,
    levels: 3,
  }],
  ["heatmap", flat(() => heatmap(HILLS)), {
    ...PLOT,
    ...SCALE,
    ...EXTENT,
    x: range(24, 2),
    y: range(17, 2),
  }],
  ["image", flat(() => image(HILLS)), {
    ...SCALE,
    ...EXTENT,
    opacity: 0.5,
    x: range(16, 2),
    y: range(24, 2),
  }],
  ["custom", flat(() => custom({ draw: (_, pl) => pl.plline([0, 1], [0, 1]) })), {
    ...PLOT,
    bounds: { xMax: 5 },
    draw: () => {},
  }],
  ["mesh", solid(() => mesh(null, null, HILLS)), {
    ...RELIEF,
    gridType: "x",
    magnitudeColoring: true,
    surfaceContours: true,
  }, { gridType: "y" }],
  ["surface", solid(() => surface(null, null, HILLS)), {
    ...SCALE,
    ...COMMON,
    color: RED,
    lightSource: [0, 0, 9],
    faceted: true,
    baseContours: true,
    surfaceContours: true,
    curtain: true,
    magnitudeColoring: false,
    lineColor: RED,
  }],
  [
    "surface contours",
    solid(() => surface(null, null, HILLS, { surfaceContours: true })),
    { ...RELIEF, levels: [0.5] },
  ],
  ["line3d", solid(() => line3d(x, y, x)), {
    ...COMMON,
    ...LINE,
    color: RED,
    symbol: "star",
    symbolSize: 2,
    opacity: 0.5,
  }],
];

for (const [name, subject, ...changeSets] of CASES) {
  Deno.test(`each option of ${name} changes the picture`, () => {
    const before = subject()[1].toPixels();
    for (const [key, value] of changeSets.flatMap(Object.entries)) {
      const [builder, drawable] = subject();
      builder.set({ [key]: value });
      assert(difference(drawable.toPixels(), before, 8) > 1e-5, `${key}: ${Deno.inspect(value)}`);
    }
  });
}
