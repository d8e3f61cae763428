"""Arguments: workload, data file, output file, runs, warm-up runs, levels. Prints each run's ms."""
import sys
import time

import numpy
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

name, source, output, runs, warm_up, levels = sys.argv[1:]
values = numpy.fromfile(source)
if name in ("heatmap", "contour", "surface"):
    side = round(len(values) ** 0.5)
    z = values.reshape(side, side).T.copy()
else:
    x, y = values[0::2].copy(), values[1::2].copy()


def draw():
    figure = Figure(figsize=(8, 6), dpi=100)
    FigureCanvasAgg(figure)
    axes = figure.add_subplot(projection="3d" if name == "surface" else None)
    axes.set(title="Benchmark", xlabel="x", ylabel="y")
    if name == "scatter":
        axes.scatter(x, y, s=22, linewidths=0)
    elif name == "heatmap":
        figure.colorbar(axes.imshow(z, origin="lower", aspect="auto"))
    elif name == "contour":
        figure.colorbar(axes.contourf(z, [float(level) for level in levels.split(",")]))
    elif name == "surface":
        across, along = numpy.meshgrid(range(side), range(side))
        drawn = axes.plot_surface(across, along, z, rstride=1, cstride=1, cmap="viridis")
        figure.colorbar(drawn)
    else:
        axes.plot(x, y)
    figure.savefig(output)


times = []
for _ in range(int(warm_up) + int(runs)):
    start = time.perf_counter()
    draw()
    times.append(1000 * (time.perf_counter() - start))
print(*times[int(warm_up):])
