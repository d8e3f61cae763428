/** The functions of the `pl` namespace. */
export * from "./wrapped/axes.ts";
export * from "./wrapped/colors.ts";
export * from "./wrapped/evaluated.ts";
export * from "./wrapped/fields.ts";
export * from "./wrapped/legends.ts";
export * from "./wrapped/maps.ts";
export * from "./wrapped/pages.ts";
export * from "./wrapped/shapes.ts";
export * from "./wrapped/startup.ts";
export * from "./wrapped/streams.ts";
export * from "./wrapped/surfaces.ts";
export * from "./wrapped/text.ts";
export { pltr0, pltr1, pltr2 } from "./wrapped/callbacks.ts";
