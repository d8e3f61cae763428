// Countries coloured by a value: here their area, worked out from their outlines. The outlines are
// Natural Earth's, which are in the public domain, from npm's world-atlas.
import { geoShapes, mapWindow } from "@deno-plplot/plplot/geo";
import { geoArea } from "npm:d3-geo@3.1.2";
import { feature } from "npm:topojson-client@3.1.0";
import world from "npm:world-atlas@2.0.2/countries-110m.json" with { type: "json" };

const EARTH_RADIUS = 6371;
const countries = feature(world, world.objects.countries);
const areas = countries.features.map((country: object) => geoArea(country) * EARTH_RADIUS ** 2);

mapWindow({ projection: "equalEarth", title: "The size of countries", oceanColor: "#eef4f8" })
  .colorbar({ label: "Area (km²)" })
  .add(geoShapes(countries, { value: areas, colorScale: "log", edgeColor: "white" }))
  .save(Deno.args[0] ?? "world_map.png", { width: 900, height: 460 });
