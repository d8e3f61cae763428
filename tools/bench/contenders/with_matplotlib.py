"""Argument: a job as JSON, with its code, projection, scale and runs. Prints its times as JSON."""
import json
import sys
import time

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

job = json.loads(sys.argv[1])
table = np.fromfile(job["input"]).reshape(-1, len(job["columns"]))
columns = {name: table[:, k].copy() for k, name in enumerate(job["columns"])}
code = compile(job["code"], job["name"], "exec")


def square(values):
    """A column as a matrix whose rows are y."""
    side = round(len(values) ** 0.5)
    return values.reshape(side, side).T


def pieces(values, length):
    return values[: len(values) // length * length].reshape(-1, length)


def draw():
    figure = Figure(figsize=(8, 6), dpi=100 * job["scale"])
    FigureCanvasAgg(figure)
    axes = figure.add_subplot(projection=job["projection"])
    axes.set(title="Benchmark", xlabel="x", ylabel="y")
    exec(code, dict(columns, figure=figure, axes=axes, np=np, square=square, pieces=pieces))
    figure.savefig(job["output"])


def repeat(most, seconds):
    times = {"wall": [], "cpu": []}
    deadline = time.perf_counter() + seconds
    while len(times["wall"]) < most and time.perf_counter() < deadline:
        wall_before = time.perf_counter()
        cpu_before = time.process_time()
        draw()
        times["wall"].append(1000 * (time.perf_counter() - wall_before))
        times["cpu"].append(1000 * (time.process_time() - cpu_before))
    return times


runs = job["runs"]
repeat(runs["warmUp"], runs["warmUpSeconds"])
print(json.dumps(repeat(runs["timed"], runs["timedSeconds"])))
