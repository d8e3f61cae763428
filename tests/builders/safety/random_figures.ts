/** Arbitrary figures, as plain recipes so that fast-check can print and shrink them. */
import * as fc from "fast-check";
import * as geo from "../../../geo.ts";
import * as api from "../../../mod.ts";
import { RECIPES } from "../../../scene/geo/formulas.ts";

/** A call of one of the package's functions, whose arguments may hold further calls. */
class Call {
  constructor(readonly name: string, readonly args: unknown[]) {}
}

export function build(recipe: unknown): unknown {
  if (recipe instanceof Call) {
    return Reflect.get(recipe.name in geo ? geo : api, recipe.name)(...recipe.args.map(build));
  }
  if (Array.isArray(recipe)) return recipe.map(build);
  if (recipe === null || typeof recipe !== "object" || recipe instanceof Date) return recipe;
  return Object.fromEntries(Object.entries(recipe).map(([key, value]) => [key, build(value)]));
}

const call = (name: string, ...args: fc.Arbitrary<unknown>[]) =>
  fc.tuple(...args).map((values) => new Call(name, values));
const mostly = <A, B>(usual: fc.Arbitrary<A>, rare: fc.Arbitrary<B>, weight = 5) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });
/** Each option is present about one time in four. */
const options = (all: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(
    Object.fromEntries(
      Object.entries(all).map(([key, value]) => [key, mostly(fc.constant(undefined), value, 3)]),
    ),
  );
const { constantFrom: anyOf, boolean } = fc;

const { MAX_VALUE, MIN_VALUE, EPSILON } = Number;
const finite = mostly(
  fc.integer({ min: -20, max: 200 }).map((n) => n / 4),
  fc.oneof(
    anyOf(
      0,
      -0,
      1,
      1 + EPSILON,
      1e16,
      1e16 + 2,
      1e-300,
      1e300,
      MAX_VALUE,
      -MAX_VALUE,
      MIN_VALUE,
      8e15,
    ),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  ),
);
const value = mostly(finite, anyOf(NaN, null, Infinity, -Infinity), 12);
const positive = finite.map((n) => Math.abs(n) || 1);
const between = (min: number, max: number) =>
  fc.oneof(anyOf(min, max), fc.double({ min, max, noNaN: true }));
const string = fc.oneof(
  fc.string({ unit: "binary", maxLength: 12 }),
  anyOf(
    "",
    " ",
    "#",
    "C# dev",
    "a<b & c",
    "$$",
    "100%",
    "two\nlines",
    "😀",
    "שלום",
    "\ud800",
    "\0",
    "word ".repeat(60),
    "W".repeat(700),
  ),
);
const words = mostly(
  string,
  fc.oneof(
    ...["superscript", "subscript", "overline", "italic"].map((name) =>
      call(name, string, call("backspace"), call("underline", string))
    ),
  ),
);
const color = anyOf("red", "#123", "transparent", "rgb(0 0 0 / 30%)", "white");
const list = <T>(item: fc.Arbitrary<T>, length: number) =>
  fc.array(item, { minLength: length, maxLength: length });
const positions = (length: number) =>
  mostly(
    list(value, length),
    fc.oneof(list(string, length), list(fc.date(), length), fc.constant(null)),
    8,
  );

const LINE = { lineWidth: between(0, 200), lineStyle: fc.integer({ min: 1, max: 8 }) };
const SCALE = {
  colorMap: anyOf("gray", "rdbu"),
  colorMin: finite,
  colorMax: finite,
  colorCenter: mostly(fc.constant(undefined), finite, 1),
  colorScale: anyOf("linear", "linear", "log"),
};
const PLOT = {
  label: words,
  opacity: between(0, 1),
  axis: anyOf("y", "y2", "x2"),
  copy: boolean(),
};
const HATCH = { hatch: anyOf(true, "/", "xx.", "----|"), hatchColor: color };
const valueLabels = anyOf(true, String);
const EXTENT = { xMin: finite, xMax: finite, yMin: finite, yMax: finite };
const TEXT = { color, justify: between(0, 1), size: between(0.1, 20) };
const EDGE = {
  ...TEXT,
  displacement: between(-100, 100),
  location: between(0, 1),
  orientation: anyOf("parallel", "perpendicular"),
};
const levels = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.array(finite, { maxLength: 6 }));

const longitude = mostly(fc.oneof(anyOf(-180, 0, 180, 360), between(-180, 180)), finite, 30);
const latitude = mostly(fc.oneof(anyOf(-90, 0, 90), between(-90, 90)), finite, 30);
const track = fc.array(fc.tuple(longitude, latitude), { maxLength: 7 });
const geometry = fc.oneof(
  fc.record({ type: anyOf("MultiPoint", "LineString"), coordinates: track }),
  fc.record({
    type: anyOf("Polygon", "MultiLineString"),
    coordinates: fc.array(track, { maxLength: 3 }),
  }),
);
const geoShapes = (count: number) =>
  call(
    "geoShapes",
    list(geometry, count),
    options({
      ...PLOT,
      ...SCALE,
      ...LINE,
      value: list(value, count),
      color,
      missingColor: color,
      filled: boolean(),
      fit: boolean(),
      hatch: anyOf("/"),
      edgeWidth: LINE.lineWidth,
      symbolSize: between(0, 100),
    }),
  );

const range = list(finite, 2).map((ends) => ends.sort((a, b) => a - b));
const hatch = anyOf(true, "/", "x.");
const bandwidth = fc.oneof(positive, anyOf("silverman"));

/** The kinds that compute what they draw. */
function statisticsOfSize(n: number, m: number) {
  const xs = positions(n);
  const ys = list(value, n);
  const z = list(list(value, m), n);
  const weights = list(mostly(positive, anyOf(0, null)), n);
  const horizontal = boolean();
  const groups = {
    ...PLOT,
    width: positive,
    horizontal,
    points: boolean(),
    hatch,
    color: list(color, n),
  };
  const binned = {
    ...PLOT,
    ...SCALE,
    bins: fc.integer({ min: 1, max: 40 }),
    xRange: range,
    yRange: range,
  };
  const field = { ...PLOT, ...SCALE, lineWidth: LINE.lineWidth, magnitudeColoring: boolean() };
  const triangles = {
    ...PLOT,
    ...LINE,
    ...SCALE,
    maxEdge: positive,
    triangles: fc.array(list(fc.nat(Math.max(0, n - 1)), 3), { maxLength: n }),
  };
  const bins = {
    ...PLOT,
    bins: fc.integer({ min: 1, max: 500 }),
    range,
    density: boolean(),
    cumulative: boolean(),
    stacked: boolean(),
    filled: boolean(),
    horizontal,
    hatch,
  };
  return [
    call("histogram", ys, options({ ...bins, weights: list(finite, n) })),
    call("histogram", z, options(bins)),
    call("boxplot", z, options({ ...groups, whisker: positive, outliers: boolean() })),
    call("violin", z, options({ ...groups, bandwidth, box: boolean() })),
    call(
      "density",
      ys,
      options({
        ...PLOT,
        ...LINE,
        bandwidth,
        weights,
        range,
        filled: boolean(),
        horizontal,
        hatch,
      }),
    ),
    call("ecdf", ys, options({ ...PLOT, ...LINE, weights, complementary: boolean(), horizontal })),
    call("events", z, options({ ...PLOT, ...LINE, length: positive, horizontal: boolean() })),
    call("stackedArea", xs, z, options({ ...PLOT, normalize: boolean(), hatch })),
    call("stem", xs, ys, options({ ...PLOT, ...LINE, baseline: finite, horizontal, color: ys })),
    call(
      "stairs",
      positions(n + 1),
      ys,
      options({ ...PLOT, ...LINE, baseline: finite, filled: boolean(), horizontal, hatch }),
    ),
    call(
      "trend",
      xs,
      ys,
      options({
        ...PLOT,
        ...LINE,
        degree: fc.nat(20),
        confidence: anyOf(false, 1e-9, 0.999999),
        range,
      }),
    ),
    call(
      "histogram2d",
      ys,
      ys,
      options({ ...binned, weights, density: boolean(), missingColor: color }),
    ),
    call("hexbin", ys, ys, options({ ...binned, values: ys, missingColor: color })),
    call(
      "heatmap",
      z,
      fc.record({ x: list(list(finite, m + 1), n + 1), y: list(list(finite, m), n) }),
    ),
    call(
      "streamlines",
      mostly(fc.constant(null), xs, 1),
      mostly(fc.constant(null), positions(m), 1),
      z,
      z,
      options({
        ...field,
        ...LINE,
        density: between(0.1, 2),
        arrows: boolean(),
        seeds: list(list(finite, 2), 3),
      }),
    ),
    call(
      "barbs",
      xs,
      ys,
      ys,
      ys,
      options({ ...field, fullBarb: positive, flip: boolean(), size: between(0, 20) }),
    ),
    call("triMesh", ys, ys, options({ ...triangles, symbol: anyOf("circle") })),
    call("triColor", ys, ys, ys, options({ ...triangles, lineColor: color, missingColor: color })),
    call(
      "triContour",
      ys,
      ys,
      ys,
      options({ ...triangles, levels, labels: boolean(), fill: anyOf("block", "smooth") }),
    ),
  ];
}

function itemsOfSize(n: number, m: number) {
  const [xs, ys, z] = [positions(n), list(value, n), list(list(value, m), n)];
  const series = {
    ...LINE,
    ...SCALE,
    label: words,
    color: fc.oneof(color, ys),
    symbol: fc.integer({ min: 0, max: 126 }),
    edgeColor: color,
    missingColor: color,
    symbolSize: fc.oneof(between(0, 1000), list(mostly(between(0, 30), anyOf(NaN, null)), n)),
  };
  const relief = {
    ...LINE,
    ...SCALE,
    label: words,
    levels,
    lineColor: color,
    magnitudeColoring: boolean(),
    baseContours: boolean(),
    surfaceContours: boolean(),
    curtain: boolean(),
    opacity: PLOT.opacity,
  };
  const mapping = list(list(finite, m), n);
  const flat = fc.oneof(
    ...["xy", "line", "scatter"].map((name) =>
      call(
        name,
        xs,
        ys,
        options({
          ...PLOT,
          ...series,
          symbolArea: ys,
          areaLabel: words,
          xError: ys,
          yError: positive,
          step: anyOf("before", "middle"),
        }),
      )
    ),
    call(
      "bars",
      xs,
      fc.oneof(ys, z),
      options({
        ...PLOT,
        widths: fc.oneof(positive, ys),
        ...HATCH,
        valueLabels,
        baseline: fc.oneof(finite, ys),
        sideBySide: boolean(),
        error: positive,
        horizontal: boolean(),
        filled: boolean(),
        lineWidth: LINE.lineWidth,
      }),
    ),
    ...statisticsOfSize(n, m),
    geoShapes(n),
    call("area", xs, ys, options({ ...PLOT, ...LINE, ...HATCH, baseline: finite })),
    call("band", xs, ys, ys, options({ ...PLOT, ...HATCH, horizontal: boolean() })),
    call("polygon", xs, ys, options({ ...PLOT, ...LINE, ...HATCH, filled: boolean() })),
    ...["xSpan", "ySpan"].map((name) => call(name, ys, ys, options({ ...PLOT, ...HATCH }))),
    call(
      "arrow",
      list(finite, 2),
      list(finite, 2),
      options({ ...PLOT, heads: anyOf("both"), units: anyOf("area") }),
    ),
    call("heatmap", z, options({ ...SCALE, ...EXTENT, valueLabels, missingColor: color })),
    ...["hline", "vline"].map((name) => call(name, ys, options({ ...PLOT, ...LINE }))),
    call(
      "pie",
      list(positive, n),
      options({ ...PLOT, labels: list(words, n), innerRadius: between(0, 0.95) }),
    ),
    call(
      "vectors",
      xs,
      ys,
      ys,
      ys,
      options({
        ...PLOT,
        scale: positive,
        magnitudeColoring: boolean(),
        lineWidth: LINE.lineWidth,
      }),
    ),
    call(
      "contour",
      z,
      options({
        ...PLOT,
        ...LINE,
        ...SCALE,
        ...EXTENT,
        levels,
        ...HATCH,
        labels: boolean(),
        missingColor: color,
        xMapping: fc.oneof(ys, mapping),
        yMapping: mapping,
      })
        .chain((given) => anyOf("none", "block", "smooth").map((fill) => ({ ...given, fill }))),
    ),
    ...["heatmap", "image"].map((name) => call(name, z, options({ ...PLOT, ...SCALE, ...EXTENT }))),
    call(
      "textLabel",
      words,
      finite,
      finite,
      options({
        ...TEXT,
        dx: finite,
        dy: finite,
        angle: finite,
        offset: list(between(-300, 300), 2),
        arrow: boolean(),
        background: color,
        verticalAlign: anyOf("top", "baseline"),
        units: anyOf("area"),
      }),
    ),
    call("axisLabel", words, options({ ...EDGE, side: anyOf("top", "bottom", "left", "right") })),
    fc.tuple(list(finite, 4), list(finite, n), list(finite, n)).map(([bounds, x, y]) =>
      new Call("custom", [{
        bounds,
        draw: ((_, pl) => pl.plline(x, y)) as api.CustomOptions["draw"],
      }])
    ),
  );
  const inSpace = { label: words, opacity: PLOT.opacity, copy: boolean() };
  const lit = {
    ...inSpace,
    ...SCALE,
    lineColor: color,
    lineWidth: LINE.lineWidth,
    lightSource: list(finite, 3),
    magnitudeColoring: boolean(),
  };
  const curve = fc.record({ x: xs, y: fc.oneof(ys, finite), z: ys });
  const volume = <T>(item: fc.Arbitrary<T>) => list(list(list(item, 2), m), n);
  const triangles = fc.array(list(fc.nat(Math.max(0, n - 1)), 3), { maxLength: 2 * n });
  const solid = fc.oneof(
    ...["surface", "mesh"].map((name) => call(name, z, z, z, options(relief))),
    call(
      "bars3d",
      xs,
      positions(m),
      z,
      options({ ...lit, color, width: positive, baseline: finite }),
    ),
    call("bars3d", xs, ys, ys, options({ ...lit, color: ys, depth: positive, baseline: ys })),
    call(
      "stem3d",
      xs,
      ys,
      ys,
      options({ ...series, ...inSpace, baseline: finite, baselineColor: color }),
    ),
    call(
      "vectors3d",
      xs,
      ys,
      ys,
      ys,
      ys,
      ys,
      options({
        ...inSpace,
        scale: positive,
        magnitudeColoring: boolean(),
        lineWidth: LINE.lineWidth,
      }),
    ),
    call("band3d", curve, curve, options({ ...lit, ...LINE, color })),
    call(
      "voxels",
      fc.oneof(volume(value), volume(boolean()), volume(color)),
      options({ ...lit, xMin: finite, xMax: finite, zMin: finite }),
    ),
    call(
      "triSurface",
      ys,
      ys,
      ys,
      options({ ...lit, color, faceted: boolean(), triangles, maxEdge: positive }),
    ),
    fc.tuple(list(finite, 6), list(finite, n), list(finite, n)).map(([bounds, x, y]) =>
      new Call("custom3d", [{
        bounds,
        draw: ((_, pl) => pl.plline3(x, y, x)) as api.Custom3dOptions["draw"],
      }])
    ),
    call(
      "surface",
      xs,
      positions(m),
      z,
      options({ ...relief, lightSource: list(finite, 3), faceted: boolean() }),
    ),
    call("mesh", xs, positions(m), z, options({ ...relief, gridType: anyOf("x", "y") })),
    ...["line3d", "scatter3d"].map((name) => call(name, xs, ys, ys, options(series))),
    call(
      "textLabel3d",
      words,
      finite,
      finite,
      finite,
      options({ ...TEXT, dx: finite, dz: finite, sx: finite, sy: finite }),
    ),
    call(
      "axisLabel3d",
      words,
      options({ ...EDGE, side: anyOf("x", "y", "z"), edge: anyOf("primary", "secondary") }),
    ),
  );
  return { flat, solid };
}

const BY_SIZE = [[0, 0], [1, 1], [1, 3], [2, 2], [3, 1], [4, 5], [9, 6]].map(([n, m]) =>
  itemsOfSize(n, m)
);
const items = (kind: "flat" | "solid") =>
  fc.array(fc.oneof(...BY_SIZE.map((sized) => sized[kind])), { maxLength: 3 });
const sides = anyOf("near", "far", "both", "none");
const axis = options({
  label: words,
  min: finite,
  max: finite,
  reverse: boolean(),
  scale: anyOf("linear", "log", "symlog", "time"),
  linearWidth: anyOf(1e-300, 0.01, 5, 1e300),
  visible: boolean(),
  color,
  tickAngle: between(-90, 90),
  timeZone: anyOf("Europe/Berlin", "Pacific/Apia"),
  tickInterval: mostly(fc.constant(undefined), positive, 2),
  ticks: fc.array(finite, { maxLength: 4 }),
  minorTicks: fc.oneof(boolean(), fc.nat(100)),
  tickLabels: sides,
  tickMarks: sides,
  frame: sides,
  grid: anyOf(true, "both"),
  fixedPoint: boolean(),
});
const reciprocal = (value: number) => 1240 / value;
const secondAxis = fc.oneof(
  axis,
  options({
    label: words,
    scale: anyOf("linear", "log", "time"),
    minorTicks: boolean(),
  }).chain((given) =>
    anyOf({ to: reciprocal, from: reciprocal }, { to: Math.exp, from: Math.log }, {
      to: Math.cbrt,
      from: (value: number) => value ** 3,
    })
      .map((link) => ({ ...given, link }))
  ),
);
const FRAME = {
  fontFamily: anyOf("serif", "No Such Family"),
  title: words,
  xAxis: axis,
  yAxis: axis,
  background: color,
  fontSize: between(1, 200),
  frameWidth: between(0, 50),
  tickFontSize: between(1, 200),
  viewport: anyOf([0, 1, 0, 1], [0.5, 0.5001, 0.2, 0.3]),
  legend: options({
    position: anyOf("auto", "right", "bottom", "top", "top-left"),
    title: words,
    columns: fc.integer({ min: 1, max: 5 }),
  }),
  colorbar: options({ position: anyOf("right", "bottom"), label: words }),
};
const holding = (
  name: string,
  own: Record<string, fc.Arbitrary<unknown>>,
  kind: "flat" | "solid",
) =>
  call(
    name,
    fc.tuple(options({ ...FRAME, ...own }), items(kind)).map(([given, items]) => ({
      ...given,
      items,
    })),
  );
const mapAxis = (degrees: fc.Arbitrary<number>) =>
  options({
    label: words,
    min: degrees,
    max: degrees,
    tickInterval: positive,
    ticks: fc.array(finite, { maxLength: 4 }),
    tickLabels: sides,
    grid: anyOf(false, "both"),
  });
const anyMap = call(
  "mapWindow",
  fc.tuple(
    options({
      ...FRAME,
      xAxis: mapAxis(longitude),
      yAxis: mapAxis(latitude),
      center: fc.oneof(longitude, fc.tuple(longitude, latitude)),
      oceanColor: color,
    }),
    anyOf(undefined, ...Object.keys(RECIPES)),
    mostly(fc.constant(undefined), fc.tuple(latitude, latitude), 1),
    fc.array(geoShapes(2), { maxLength: 1 }),
    items("flat"),
  ).map(([given, projection, parallels, shapes, plots]) => ({
    ...given,
    projection,
    parallels: projection?.startsWith("conic") ? parallels : undefined,
    items: [...shapes, ...plots],
  })),
);
const plainWindow = mostly(
  holding("window", {
    x2Axis: secondAxis,
    y2Axis: secondAxis,
    aspect: fc.oneof(fc.constant("equal"), positive),
  }, "flat"),
  fc.oneof(
    holding("window3d", {
      zAxis: axis,
      altitude: between(0, 90),
      azimuth: finite,
      aspect: fc.oneof(fc.constant("equal"), list(positive, 3)),
    }, "solid"),
    anyMap,
    holding("polarWindow", {
      xAxis: fc.constant({}),
      angleUnit: anyOf("degrees"),
      zeroAt: finite,
      clockwise: boolean(),
    }, "flat"),
  ),
  2,
);

const anyInset = call(
  "inset",
  plainWindow,
  options({ xMin: between(0, 0.9), yMax: between(0.61, 1), markRegion: boolean() }),
);
const anyWindow = mostly(
  plainWindow,
  call(
    "window",
    fc.tuple(items("flat"), anyInset).map(([items, inset]) => ({ items: [...items, inset] })),
  ),
  8,
);
const gridOf = (cell: fc.Arbitrary<unknown>) =>
  fc.tuple(fc.integer({ min: 1, max: 2 }), fc.integer({ min: 1, max: 2 })).chain((
    [rows, columns],
  ) =>
    call(
      "figure",
      list(list(mostly(cell, fc.constant(null), 10), columns), rows),
      options({
        title: words,
        shareX: boolean(),
        shareY: anyOf("row"),
        widths: list(positive, columns),
        heights: list(positive, rows),
        gap: between(0, 1000),
        panelLabels: anyOf("(a)", ["one"]),
        legend: FRAME.legend,
        colorbar: FRAME.colorbar,
        xLabel: words,
        yLabel: words,
        fontSize: FRAME.fontSize,
      }),
    )
  );

export const anyFigure = mostly(anyWindow, gridOf(mostly(anyWindow, gridOf(anyWindow), 8)));

const side = mostly(fc.integer({ min: 150, max: 500 }), fc.integer({ min: 1, max: 60 }));
export const anySize = fc.tuple(
  side,
  side,
  options({ scale: anyOf(0.3, 1.5, 2), simplify: boolean() }),
  mostly(fc.constant(false), fc.constant(true)),
)
  .map(([width, height, rest, isOnPaper]) =>
    // At 72 dpi a point is a pixel.
    isOnPaper
      ? { width: `${width}pt`, height: `${height}pt`, dpi: 72, ...rest }
      : { width, height, ...rest }
  );

/** Points on a small lattice, each spread into a cluster of some size. */
const clusters = fc.array(
  fc.tuple(
    list(mostly(fc.nat(4), value, 9), 3),
    mostly(fc.constant(1), fc.nat(90)),
    anyOf(0, 1e-14, 1e-6, 1e-4, 0.01, 1),
  ),
  { minLength: 1, maxLength: 30 },
).map((groups) =>
  groups.flatMap(([point, count, spread]) =>
    Array.from(
      { length: count },
      (_, i) => point.map((part, k) => part! + spread * Math.sin(i * i * (k + 1.3))),
    )
  )
);

export const anyGridding = call(
  "gridData",
  clusters,
  list(mostly(between(0, 4), finite), 4),
  list(mostly(between(0, 4), finite), 3),
  fc.record({ algorithm: anyOf("csa", "dtli", "nni", "nnidw", "nnli", "nnaidw") }),
);
