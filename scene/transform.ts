/** How an axis spaces values. With a `linearWidth` it is linear that far from zero, and logarithmic beyond. */
export type AxisTransform = "linear" | "log" | { linearWidth: number };

/** Each half of the linear part is this long, in natural logarithms: 10/9 of a decade, as in matplotlib. */
const LINEAR_LENGTH = Math.LN10 / 0.9;

/** A value in the units that its axis spaces evenly. */
export function evenOf(value: number, transform: AxisTransform): number {
  if (transform === "linear") return value;
  if (transform === "log") return Math.log(value);
  const { linearWidth } = transform;
  const size = Math.abs(value);
  if (size <= linearWidth) return value / linearWidth * LINEAR_LENGTH;
  return Math.sign(value) * (LINEAR_LENGTH + Math.log(size) - Math.log(linearWidth));
}

/** The inverse of `evenOf`. */
export function valueOfEven(even: number, transform: AxisTransform): number {
  if (transform === "linear") return even;
  if (transform === "log") return Math.exp(even);
  const { linearWidth } = transform;
  const size = Math.abs(even);
  if (size <= LINEAR_LENGTH) return even / LINEAR_LENGTH * linearWidth;
  return Math.sign(even) * Math.exp(size - LINEAR_LENGTH + Math.log(linearWidth));
}

/** How many data units an even unit is, at a place in even units. */
export function unitAt(even: number, transform: AxisTransform): number {
  if (transform === "linear") return 1;
  if (transform === "log") return Math.exp(even);
  if (Math.abs(even) <= LINEAR_LENGTH) return transform.linearWidth / LINEAR_LENGTH;
  return Math.abs(valueOfEven(even, transform));
}
