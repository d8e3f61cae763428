import { systemLibrary } from "./library.ts";

const GET = { parameters: ["pointer"], result: "pointer" } as const;
// A cookie is a structure of one integer, which is passed and returned as that integer.
const REPLY = { parameters: ["pointer", "u32", "pointer"], result: "pointer" } as const;

/** The X protocol through XCB, which unlike Xlib reports a lost connection instead of exiting. */
export const xcbLibrary = systemLibrary("xcb", 1, {
  xcb_connect: { parameters: ["pointer", "buffer"], result: "pointer" },
  xcb_connection_has_error: { parameters: ["pointer"], result: "i32" },
  xcb_disconnect: { parameters: ["pointer"], result: "void" },
  xcb_flush: { parameters: ["pointer"], result: "i32" },
  xcb_get_setup: GET,
  xcb_setup_roots_iterator: {
    parameters: ["pointer"],
    result: { struct: ["pointer", "i32", "i32"] },
  },
  xcb_screen_next: { parameters: ["buffer"], result: "void" },
  xcb_generate_id: { parameters: ["pointer"], result: "u32" },
  xcb_create_window: {
    // deno-fmt-ignore
    parameters: [
      "pointer", "u8", "u32", "u32", "i16", "i16", "u16", "u16", "u16", "u16", "u32", "u32", "buffer",
    ],
    result: "u32",
  },
  xcb_create_gc: { parameters: ["pointer", "u32", "u32", "u32", "pointer"], result: "u32" },
  xcb_map_window: { parameters: ["pointer", "u32"], result: "u32" },
  xcb_destroy_window: { parameters: ["pointer", "u32"], result: "u32" },
  xcb_get_property: {
    parameters: ["pointer", "u8", "u32", "u32", "u32", "u32", "u32"],
    result: "u32",
  },
  xcb_get_property_reply: REPLY,
  xcb_change_property: {
    parameters: ["pointer", "u8", "u32", "u32", "u32", "u8", "u32", "buffer"],
    result: "u32",
  },
  xcb_put_image: {
    // deno-fmt-ignore
    parameters: [
      "pointer", "u8", "u32", "u32", "u16", "u16", "i16", "i16", "u8", "u8", "u32", "buffer",
    ],
    result: "u32",
  },
  xcb_intern_atom: { parameters: ["pointer", "u8", "u16", "buffer"], result: "u32" },
  xcb_intern_atom_reply: REPLY,
  xcb_get_keyboard_mapping: { parameters: ["pointer", "u8", "u8"], result: "u32" },
  xcb_get_keyboard_mapping_reply: REPLY,
  xcb_wait_for_event: GET,
  waitOnOtherThread: { ...GET, name: "xcb_wait_for_event", nonblocking: true },
  xcb_poll_for_event: GET,
});
