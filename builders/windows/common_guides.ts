// A legend or colour bar may serve one window, or all those of a figure.

import type { Key } from "../../scene/guides/keys.ts";
import type { Legend, LegendEntry } from "../../scene/guides/legend.ts";
import type { Colorbar } from "../../scene/guides/colorbar.ts";
import type { Palette } from "../color/palette.ts";
import { numberOf } from "../input/time.ts";
import { labelOf } from "../text/text.ts";
import { checkedFormat } from "./checked_format.ts";
import type { ColorbarOptions, LegendOptions } from "./guide_options.ts";
import type { CommonColorbar } from "./setting.ts";

/** The entries, less any that would look just like an earlier one. */
function distinct(entries: readonly LegendEntry[]): LegendEntry[] {
  return [
    ...new Map(entries.map((entry) => [JSON.stringify([entry.label, entry.key]), entry])).values(),
  ];
}

function partsOf(key: Key): [name: string, part: unknown][] {
  return Object.entries(key).filter(([, part]) => part !== undefined);
}

/** A series that two windows draw in different ways, such as dots and bars, has one key with both. */
function withEntriesOf(earlier: readonly LegendEntry[], { entries }: Legend): LegendEntry[] {
  const all = [...earlier];
  const namesakes = Map.groupBy(earlier.keys(), (i) => JSON.stringify(earlier[i].label));
  for (const entry of entries) {
    const parts = partsOf(entry.key);
    const agrees = (i: number): boolean =>
      parts.every(([name, part]) =>
        JSON.stringify(all[i].key[name as keyof Key] ?? part) === JSON.stringify(part)
      );
    const index = namesakes.get(JSON.stringify(entry.label))?.find(agrees);
    if (index === undefined) all.push(entry);
    else all[index] = { ...all[index], key: { ...all[index].key, ...Object.fromEntries(parts) } };
  }
  return all;
}

/** One legend for several. It keeps their title, unless they disagree about it. */
export function joinLegends(
  legends: readonly Legend[],
  options: true | LegendOptions,
): Legend | undefined {
  const entries = distinct(legends.reduce(withEntriesOf, []));
  if (entries.length === 0) return undefined;
  const titles = legends.flatMap(({ title }) => title ?? []);
  const title = new Set(titles.map(String)).size === 1 ? titles[0] : undefined;
  return { entries, title, ...options === true ? {} : options };
}

export function wordingOf(
  { label, ticks, format }: ColorbarOptions,
  palette: Palette,
): CommonColorbar["wordings"][number] {
  return {
    label: label === undefined ? undefined : labelOf({ content: label }, palette, "colorbar"),
    ticks: ticks && Array.from(ticks, (tick) => numberOf(tick)),
    format: checkedFormat(format, "colorbar"),
  };
}

/** A bar for each colour range. What `options` does not say, the first window that does decides. */
export function colorbarsOf(
  { keys, wordings }: CommonColorbar,
  options: true | ColorbarOptions,
  palette: Palette,
): Colorbar[] {
  const given = options === true ? {} : options;
  const side = given.position ?? "right";
  const all = [wordingOf(given, palette), ...wordings];
  const wording = {
    label: all.find(({ label }) => label)?.label,
    ticks: all.find(({ ticks }) => ticks)?.ticks,
    format: all.find(({ format }) => format)?.format,
  };
  // Ticks and labels given for one scale would be wrong for another.
  return keys.all.map((colors, i) => ({ colors, side, ...i === 0 && wording }));
}
