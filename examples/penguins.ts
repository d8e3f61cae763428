// From a CSV file to a panel for each island and a colour for each species.
// Data: Kristen Gorman and the Palmer Station Antarctica LTER (CC0).
import { window } from "@deno-plplot/plplot";
import { readTable } from "@deno-plplot/plplot/table";

const birds = await readTable(new URL("data/penguins.csv", import.meta.url));
const columns = { x: "Flipper (mm)", y: "Mass (g)", by: "Species" };
birds.facet("Island", (part) => window().add(part.scatter(columns)))
  .save(Deno.args[0] ?? "penguins.png");
