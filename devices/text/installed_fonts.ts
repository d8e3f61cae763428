// Which installed font answers to a family's name.

import { pango, pangoCairoLibrary, withObject } from "../native/pango.ts";
import { type Family, isGeneric, PLAIN_FONT } from "./font.ts";
import { REFERENCE_SIZE, withDescription, withFontContext } from "./shaper.ts";

/** A font that was found. */
interface Face {
  family: string;
  /** Differs between the weights and widths of a family. */
  hash: number;
}

/** Names that ask for a kind of font, and that no font has. */
const KINDS = /^(sans|sansserif|serif|mono|monospace|cursive|fantasy|systemui)$/;

const faces = new Map<Family, Face | null>();

function describe(font: Deno.PointerValue): Face | null {
  if (!font) return null;
  const description = pango.pango_font_describe(font);
  const name = pango.pango_font_description_get_family(description);
  const face = name && {
    family: Deno.UnsafePointerView.getCString(name),
    hash: pango.pango_font_description_hash(description),
  };
  pango.pango_font_description_free(description);
  return face;
}

function loadFace(family: Family): Face | null {
  return withDescription(
    { ...PLAIN_FONT, family },
    REFERENCE_SIZE,
    (wanted) =>
      withFontContext((context) =>
        withObject(pango.pango_context_load_font(context, wanted), describe)
      ),
  );
}

function faceOf(family: Family): Face | null {
  if (!pangoCairoLibrary.isInstalled()) return null;
  if (!faces.has(family)) faces.set(family, loadFace(family));
  return faces.get(family)!;
}

/** The name of the installed font that stands for a family, if there is one. */
export function installedFont(family: Family): string | null {
  return faceOf(family)?.family || null;
}

/** Font names match whatever their case and spacing. */
function comparable(name: string): string {
  return name.toLowerCase().replace(/[\s-]/g, "");
}

/** Whether a family is drawn as itself, and not in whatever the system puts in its place. */
export function isInstalledFamily(family: Family): boolean {
  if (isGeneric(family) || KINDS.test(comparable(family))) return true;
  const face = faceOf(family);
  if (!face) return false;
  if (comparable(family) === comparable(face.family)) return true;
  // "DejaVu Sans Condensed" is a face of its own that reports the family "DejaVu Sans".
  return comparable(family).startsWith(comparable(face.family)) &&
    face.hash !== faceOf(face.family)?.hash;
}
