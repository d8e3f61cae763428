import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { parseArguments } from "../../cli/arguments.ts";
import { COMMANDS, FLAGS, spelled } from "../../cli/flags.ts";
import { UsageError } from "../../cli/messages.ts";
import manifest from "../../deno.json" with { type: "json" };
import { assertRefused, plplot } from "./support.ts";

Deno.test("values may be negative, a dash, empty, attached or repeated", () => {
  const args =
    "line 007 --y-min -5 --y-max=-1e-3 -o - -x=1 -y a,b -y 3 --title= --x-log --no-header";
  assertEquals(parseArguments([...args.split(" "), "--x-label", "-a=b-", "--size", "640x480"]), {
    command: "line",
    file: "007",
    flags: {
      "x": ["1"],
      "y": ["a,b", "3"],
      "output": "-",
      "size": { width: 640, height: 480 },
      "title": "",
      "x-label": "-a=b-",
      "y-min": "-5",
      "y-max": "-1e-3",
      "x-log": true,
      "no-header": true,
    },
  });
});

Deno.test("the file may come anywhere, and after -- may start with a dash", () => {
  assertEquals(parseArguments(["--json", "describe", "--header", "a.csv"]).file, "a.csv");
  assertEquals(parseArguments(["describe", "--header", "false"]), {
    command: "describe",
    file: "false",
    flags: { header: true },
  });
  assertEquals(parseArguments(["describe", "--", "-a.csv"]).file, "-a.csv");
  assertEquals(parseArguments(["describe", "-"]).file, "-");
});

Deno.test("each mistake on the command line is named", () => {
  const mistakes = {
    "line --titel a": "unknown flag --titel; did you mean --title?",
    "line -title a": "unknown flag -title; did you mean --title?",
    "line --log-y": "unknown flag --log-y; did you mean --y-log?",
    "line --xlabel=a": "unknown flag --xlabel; did you mean --x-label?",
    "heatmap --colormap a": "unknown flag --colormap; did you mean --color-map?",
    "line -xdate": "unknown flag -xdate; did you mean -x date?",
    "line -x1": "unknown flag -x1; did you mean -x 1?",
    "line --quux": "unknown flag --quux; see plplot --help",
    "histogram": 'unknown command "histogram"; did you mean hist?',
    "lines.csv": 'unknown command "lines.csv"; start with line, scatter,',
    "line -x": "-x needs a value: a column",
    "line --title -o a.png": "--title needs a value",
    "line --x-log=false": "--x-log takes no value",
    "line --bins 3": "--bins is not for line; see plplot line --help",
    "hist --bins 2.5": '--bins takes a whole number from 1 to 10000, not "2.5"',
    "line --size 800": "--size takes a width and a height in pixels",
    "line --theme blue": '--theme takes light or dark, not "blue"',
    "line --time-zone Mars": "--time-zone takes a time zone",
    "line --encoding klingon": "--encoding takes an encoding",
    "line -o a.png --output b.png": "--output is given twice",
    "line --header --no-header": "contradict each other",
    "line a.csv b.png": 'line reads one file, and "b.png" is a second',
  };
  for (const [args, message] of Object.entries(mistakes)) {
    assertThrows(() => parseArguments(args.split(" ")), UsageError, message, args);
  }
});

Deno.test("a mistake is one line and status 2", async () => {
  assertRefused(await plplot("line --titel a"), 2, "unknown flag --titel; did you mean --title?");
  assertEquals((await plplot([])).code, 2);
});

Deno.test("--version prints the package's version", async () => {
  assertEquals((await plplot("--version")).stdout, `plplot ${manifest.version}\n`);
});

Deno.test("--help and the manual name every command and flag, and their examples parse", async () => {
  const manual = await Deno.readTextFile(new URL("../../docs/command.md", import.meta.url));
  for (const text of [(await plplot("--help")).stdout, manual]) {
    for (const word of [...Object.keys(COMMANDS), ...[...FLAGS.keys()].map(spelled)]) {
      assertStringIncludes(text, word);
    }
    const examples = [...text.matchAll(/^ *(?:.*\| )?plplot (\w[^`|\n]*)$/gm)];
    assert(examples.length >= 4);
    for (const [, args] of examples) assert(parseArguments(args.split(" ")).command, args);
  }
});

Deno.test("the help of one command has only its flags", async () => {
  const { stdout } = await plplot("hist -h");
  assert(stdout.includes("--bins") && !stdout.includes("--stacked"));
  assertEquals((await plplot("help hist")).stdout, stdout);
});
