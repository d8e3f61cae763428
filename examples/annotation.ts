// A shaded span, notes with arrows, and a note in a corner. Data: US Bureau of Labor Statistics,
// as in vega-datasets; the recession is as the NBER dates it.
import { arrow, line, textLabel, window, xSpan } from "@deno-plplot/plplot";

// deno-fmt-ignore
const jobs = [
  135.4, 136.2, 136.5, 136.9, 137.5, 137.9, 138.1, 138.2, 138.4, 138.1, 137.5, 136.3, 134.1, 131.8,
  130.7, 130.0, 129.8, 130.1, 130.4, 130.6, 130.9, 131.6, 132.0, 132.6, 133.3, 133.8, 134.2, 134.7,
  135.3, 135.9, 136.4, 137.1, 137.6, 138.3, 139.1, 139.8, 140.6, 141.2, 142.0, 142.6,
];
const quarters = jobs.map((_, i) => new Date(Date.UTC(2006, 3 * i)));

window({ title: "US non-farm employment", yLabel: "Jobs (millions)" })
  .add(
    xSpan("2007-12-01", "2009-06-30", { label: "Recession" }),
    line(quarters, jobs),
    arrow(["2008-02-01", 138.4], ["2014-04-01", 138.4], { heads: "both" }),
    textLabel("six years to recover", "2011-04-01", 138.4, { background: true }),
    textLabel("8.6 million\njobs lost", "2010-01-01", 129.8, { offset: [20, 105], arrow: true }),
    textLabel("Seasonally adjusted", 0.98, 0.03, { units: "area", size: 0.85 }),
  )
  .save(Deno.args[0] ?? "annotation.png", { width: 700, height: 420 });
