// Serves a plot that is drawn for each request: try http://localhost:8000/?frequency=5
import { line, PlotError, window } from "@deno-plplot/plplot";

const x = Array.from({ length: 500 }, (_, i) => i / 499);

Deno.serve({ hostname: "127.0.0.1", port: Number(Deno.args[0] ?? 8000) }, (request) => {
  const query = new URL(request.url).searchParams;
  const frequency = Number(query.get("frequency") ?? 3);
  try {
    const png = window({ title: `${frequency} Hz`, xLabel: "Time (s)" })
      .add(line(x, x.map((t) => Math.sin(2 * Math.PI * frequency * t))))
      .toPNG({ width: Number(query.get("width") ?? 600) });
    return new Response(png, { headers: { "content-type": "image/png" } });
  } catch (error) {
    if (error instanceof PlotError) return new Response(error.message, { status: 400 });
    throw error;
  }
});
