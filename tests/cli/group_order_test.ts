import { assertEquals } from "@std/assert";
import { labelsOf } from "../support/pictures.ts";
import { draw } from "./drawing.ts";

const DOSES = "dose,t,level\n10,1,5\n9,1,3\n100,1,8\n2.5,1,1\n10,2,6\n9,2,4\n100,2,9\n2.5,2,2\n";

Deno.test("groups that are numbers come in numerical order", async () => {
  const boxes = await draw("box -y level --by dose", DOSES);
  assertEquals(labelsOf(boxes.layout.x), ["2.5", "9", "10", "100"]);
  const lines = await draw("line -x t -y level --by dose", DOSES);
  assertEquals(lines.texts.slice(-4), ["2.5", "9", "10", "100"]);
});

Deno.test("other groups come in the order of the file", async () => {
  const boxes = await draw("box -y level --by dose", `${DOSES}none,1,0\n`);
  assertEquals(labelsOf(boxes.layout.x), ["10", "9", "100", "2.5", "none"]);
});
