/** PLplot could not be loaded, would not survive an argument, or abandoned an operation. */
export class PlplotError extends Error {
  /** Always `"PlplotError"`. */
  override name = "PlplotError";
}
