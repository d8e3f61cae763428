// The least that any Deno script can do for that plot: PLplot's own axes and encoder.
import { direct } from "../../../ffi/direct.ts";
import { cString } from "../../../ffi/system.ts";

const x = new Float64Array(100).map((_, i) => i / 10);
direct.c_plsdev(cString("pngcairo"));
direct.c_plsfnam(cString(Deno.args[0]));
direct.c_plspage(0, 0, 800, 600, 0, 0);
direct.c_plinit();
direct.c_plenv(0, 10, -1, 1, 0, 0);
direct.c_pllab(cString("x"), cString("y"), cString("Benchmark"));
direct.c_plline(x.length, x, x.map(Math.sin));
direct.c_plend();
