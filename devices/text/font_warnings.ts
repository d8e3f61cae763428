// What the installed fonts cannot draw. All text is measured before it is drawn, so it is seen there.

/** What is lacking for one text. */
export interface FontGaps {
  /** No font at all is installed, or the library that measures them is not. */
  lacksAll?: "fonts" | "pango";
  /** Characters that no installed font has. */
  characters?: readonly string[];
  /** A family that is not installed, and the font that is drawn in its place. */
  family?: { wanted: string; substitute: string };
  /** Text that looks like TeX, which no font makes into maths. */
  unsetMaths?: string;
}

const MOST_CHARACTERS_LISTED = 8;
const WITHOUT = {
  fonts: "No font is installed, so text is drawn as boxes.",
  pango: "pango cannot be loaded, so the widths of texts are estimates.",
};

/** The gaps met by the layout in progress. */
let noted: Set<FontGaps> | undefined;

/** Records gaps for the warnings of the layout in progress, if there is one. */
export function noteFontGaps(gaps: FontGaps): void {
  noted?.add(gaps);
}

function describeCharacter(character: string): string {
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return `${character} (U+${code})`;
}

function aboutFamily({ family }: FontGaps): string[] {
  if (!family) return [];
  return [`The font "${family.wanted}" is not installed, so ${family.substitute} is used.`];
}

function aboutCharacters(gaps: FontGaps[]): string[] {
  const characters = [...new Set(gaps.flatMap(({ characters }) => characters ?? []))];
  if (characters.length === 0) return [];
  const listed = characters.slice(0, MOST_CHARACTERS_LISTED).map(describeCharacter).join(", ");
  const unlisted = characters.length - MOST_CHARACTERS_LISTED;
  const more = unlisted > 0 ? ` and ${unlisted} more` : "";
  const outcome = characters.length === 1 ? "it is drawn as a box" : "they are drawn as boxes";
  return [`No installed font has ${listed}${more}, so ${outcome}.`];
}

function aboutMaths(gaps: FontGaps[]): string[] {
  const text = gaps.find(({ unsetMaths }) => unsetMaths)?.unsetMaths;
  if (text === undefined) return [];
  return [
    `${JSON.stringify(text)} is drawn as it stands. For maths use tex\`…\` from ` +
    "@deno-plplot/plplot/tex; in rich`…`, dollars give no warning.",
  ];
}

function warningsAbout(gaps: FontGaps[]): string[] {
  const lacksAll = gaps.find((gap) => gap.lacksAll)?.lacksAll;
  if (lacksAll) return [`${WITHOUT[lacksAll]} diagnose() says what to install.`];
  return [...new Set(gaps.flatMap(aboutFamily)), ...aboutCharacters(gaps), ...aboutMaths(gaps)];
}

/** Runs a layout, and adds to its warnings what the fonts lack for the text that it measured. */
export function withFontWarnings<Layout extends { report: { warnings: string[] } }>(
  layOut: () => Layout,
): Layout {
  const outer = noted;
  const gaps = noted = new Set<FontGaps>();
  try {
    const layout = layOut();
    layout.report.warnings.push(...warningsAbout([...gaps]));
    return layout;
  } finally {
    noted = outer;
  }
}
