import { testAttempts } from "../../support/attempts.ts";

testAttempts("gridding survives the points that crash or hang PLplot", [
  [(p) => {
    const square = [[0, 0], [1, 0], [0, 1], [1, 1]];
    const circle = p.range(12, Math.PI / 6).map((
      angle,
    ) => [0.5 + Math.cos(angle), 0.5 + Math.sin(angle)]);
    const lattice = p.range(49).map((
      k,
    ) => [k % 7 / 6 + 1e-14 * Math.sin(k), Math.floor(k / 7) / 6]);
    const cluster = [
      ...square,
      ...p.range(200).map((k) => [0.3 + 1e-6 * Math.sin(k), 0.3 + 1e-6 * Math.cos(7 * k)]),
    ];
    const shapes = [
      square,
      [[0, 0], [2, 0], [0, 2]],
      [...square, ...square],
      [...square, [NaN, 0.5], [0.5, Infinity]],
      circle,
      lattice,
      cluster,
    ];
    const nodes = [0, 0.25, 0.5, 1];
    const wrong = [];
    for (const algorithm of ["csa", "dtli", "nni", "nnidw", "nnli", "nnaidw"] as const) {
      const tolerance = ["dtli", "nnli"].includes(algorithm) ? 1e-4 : 1.3;
      for (const [k, shape] of shapes.entries()) {
        const z = p.gridData(shape.map(([x, y]) => [x, y, x + 2 * y]), nodes, nodes, { algorithm });
        const isClose = nodes.every((x, i) =>
          nodes.every((y, j) => Math.abs(z[i][j] - x - 2 * y) < tolerance)
        );
        if (!isClose) wrong.push(`${algorithm} on shape ${k}: ${z.join(" / ")}`);
      }
    }
    return wrong;
  }, []],
  [
    (p) =>
      (["csa", "dtli", "nni", "nnli"] as const).flatMap((algorithm) =>
        [1, 2, 9].map((count) => {
          try {
            return p.gridData(p.range(count).map((k) => [k, 2 * k, 1]), [0], [0], { algorithm });
          } catch (error) {
            return /PlotError.*one line.*nnidw/.test(String(error));
          }
        })
      ),
    Array(12).fill(true),
  ],
  [(p) => p.gridData([[5, 5, 3]], [5, 9], [5], { algorithm: "nnidw" }), [[3], [3]]],
  [(p) => p.gridData([[0, 0, 1], [0, 0, 3]], [0], [0], { algorithm: "nnaidw" })[0][0], 2],
  [(p) => {
    const next = p.random();
    const cluster = p.range(100).map(() => [next() / 100, next() / 100, 1]);
    return p.gridData([...cluster, [1, 0.3, 1], [0.2, 1, 1]], [0.005], [0.005]);
  }, [[1]]],
  [(p) => p.gridData([[NaN, 0, 1]], [0], [0]), /PlotError.*no points/],
]);
