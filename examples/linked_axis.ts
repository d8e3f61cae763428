// Black-body spectra, with the photon's energy on a top axis that is linked to the wavelength.
import { line, window } from "@deno-plplot/plplot";

const nanometres = Array.from({ length: 300 }, (_, i) => 200 + 6 * i);
const radiance = (kelvin: number) =>
  nanometres.map((nm) => 1.191e17 / nm ** 5 / Math.expm1(1.4388e7 / (nm * kelvin)));
const convert = (value: number) => 1239.84 / value;

window({ xLabel: "Wavelength (nm)", yLabel: "Radiance (kW m⁻² sr⁻¹ nm⁻¹)" })
  .x2Axis({ label: "Energy (eV)", link: { to: convert, from: convert } })
  .add(...[3000, 4000, 5000, 5772].map((k) => line(nanometres, radiance(k), { label: `${k} K` })))
  .legend({ columns: 2 })
  .save(Deno.args[0] ?? "linked_axis.png");
