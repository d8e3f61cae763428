import { systemLibrary } from "./library.ts";

const CREATE_FOR_STREAM = {
  parameters: ["function", "pointer", "f64", "f64"],
  result: "pointer",
} as const;
const ON_OBJECT = { parameters: ["pointer"], result: "void" } as const;
const WITH_INTEGER = { parameters: ["pointer", "i32"], result: "void" } as const;
const WITH_PAIR = { parameters: ["pointer", "f64", "f64"], result: "void" } as const;
const WITH_FOUR = { parameters: ["pointer", "f64", "f64", "f64", "f64"], result: "void" } as const;
const WITH_BUFFER = { parameters: ["pointer", "buffer"], result: "void" } as const;

/** The part of cairo that makes surfaces for PLplot to draw on, and draws between its calls. */
export const cairo = systemLibrary("cairo", 2, {
  cairo_image_surface_create: { parameters: ["i32", "i32", "i32"], result: "pointer" },
  cairo_image_surface_create_for_data: {
    parameters: ["buffer", "i32", "i32", "i32", "i32"],
    result: "pointer",
  },
  cairo_image_surface_get_data: { parameters: ["pointer"], result: "pointer" },
  cairo_image_surface_get_width: { parameters: ["pointer"], result: "i32" },
  cairo_image_surface_get_height: { parameters: ["pointer"], result: "i32" },
  cairo_surface_get_device_offset: { parameters: ["pointer", "buffer", "buffer"], result: "void" },
  cairo_get_group_target: { parameters: ["pointer"], result: "pointer" },
  cairo_pdf_surface_create_for_stream: CREATE_FOR_STREAM,
  cairo_pdf_surface_set_size: WITH_PAIR,
  cairo_surface_show_page: ON_OBJECT,
  cairo_pdf_surface_set_metadata: { parameters: ["pointer", "i32", "buffer"], result: "void" },
  cairo_ps_surface_create_for_stream: CREATE_FOR_STREAM,
  cairo_ps_surface_dsc_comment: WITH_BUFFER,
  cairo_ps_surface_set_eps: WITH_INTEGER,
  cairo_surface_set_fallback_resolution: { parameters: ["pointer", "f64", "f64"], result: "void" },
  cairo_surface_mark_dirty: ON_OBJECT,
  cairo_surface_finish: ON_OBJECT,
  cairo_surface_status: { parameters: ["pointer"], result: "i32" },
  cairo_surface_destroy: ON_OBJECT,
  cairo_create: { parameters: ["pointer"], result: "pointer" },
  cairo_destroy: ON_OBJECT,
  cairo_status: { parameters: ["pointer"], result: "i32" },
  cairo_status_to_string: { parameters: ["i32"], result: "pointer" },
  cairo_save: ON_OBJECT,
  cairo_restore: ON_OBJECT,
  cairo_set_matrix: WITH_BUFFER,
  cairo_transform: WITH_BUFFER,
  cairo_scale: WITH_PAIR,
  cairo_translate: WITH_PAIR,
  cairo_set_antialias: WITH_INTEGER,
  cairo_set_fill_rule: WITH_INTEGER,
  cairo_set_source_rgba: WITH_FOUR,
  cairo_set_source_surface: { parameters: ["pointer", "pointer", "f64", "f64"], result: "void" },
  cairo_get_source: { parameters: ["pointer"], result: "pointer" },
  cairo_pattern_set_filter: WITH_INTEGER,
  cairo_new_path: ON_OBJECT,
  cairo_move_to: WITH_PAIR,
  cairo_line_to: WITH_PAIR,
  cairo_rectangle: WITH_FOUR,
  cairo_arc: { parameters: ["pointer", "f64", "f64", "f64", "f64", "f64"], result: "void" },
  cairo_close_path: ON_OBJECT,
  cairo_set_line_width: { parameters: ["pointer", "f64"], result: "void" },
  cairo_set_line_join: WITH_INTEGER,
  cairo_stroke: ON_OBJECT,
  cairo_fill_preserve: ON_OBJECT,
  cairo_fill: ON_OBJECT,
  cairo_clip: ON_OBJECT,
  cairo_paint: ON_OBJECT,
  cairo_push_group: ON_OBJECT,
  cairo_pop_group_to_source: ON_OBJECT,
  cairo_paint_with_alpha: { parameters: ["pointer", "f64"], result: "void" },
}).symbols;

/** The values of cairo's enumerations that are used here. */
export const CAIRO = {
  formatArgb32: 0,
  antialiasDefault: 0,
  antialiasNone: 1,
  joinBevel: 2,
  fillEvenOdd: 1,
  filterNearest: 3,
  metadataTitle: 0,
  metadataCreateDate: 5,
  statusWriteError: 11,
} as const;

/** A `cairo_write_func_t`. */
export const WRITE_FUNCTION = { parameters: ["pointer", "pointer", "u32"], result: "i32" } as const;
