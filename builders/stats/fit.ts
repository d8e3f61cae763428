// Least-squares polynomials.
//
// Powers of x are nearly parallel when x is far from zero, as dates are, and solving for their
// coefficients then loses every digit. So x is moved to between −1 and 1, and the fit is a sum of
// polynomials that are orthogonal over the points themselves. Each one's coefficient is then a plain
// projection, and their errors are independent.

import { type Span, spanOfPaired } from "./span.ts";
import { criticalT } from "./student_t.ts";

export interface Fit {
  /** Lower than was asked if there are too few distinct x; −1 if there are no points. */
  degree: number;
  /** How many points were used: those whose x and y are both finite. */
  count: number;
  /** The range of their x. */
  min: number;
  max: number;
  /** The share of the variance of y that the fit explains; NaN if y is constant. */
  rSquared: number;
  /** The fitted y at each place. */
  at(places: ArrayLike<number>): Float64Array;
  /**
   * How far the confidence band of the fitted curve reaches above and below it at each place. NaN
   * if there are no more points than coefficients.
   *
   * @param level Default 0.95.
   */
  marginAt(places: ArrayLike<number>, level?: number): Float64Array;
}

/** A polynomial p of mean square 1. The one after it is ((t − centre) p − norm × the one before) / its norm. */
interface Term {
  coefficient: number;
  centre: number;
  /** What it was divided by. */
  norm: number;
}

/** A polynomial smaller than this at the points is only rounding error: they cannot determine it. */
const LEAST_NORM = 1e-9;

function centred(span: Span, value: number): number {
  return 2 * span.shareOf(value) - 1;
}

/** Two passes keep the error of a sum of millions from looking like a further term. */
function meanProduct(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  const rough = sum / a.length;
  let error = 0;
  for (let i = 0; i < a.length; i++) error += a[i] * b[i] - rough;
  return rough + error / a.length;
}

/** Fits one polynomial after another to what is left in `residuals`, and takes it off them. */
function fitTerms(ts: Float64Array, residuals: Float64Array, degree: number): Term[] {
  const terms: Term[] = [];
  const count = ts.length;
  const raised = new Float64Array(count);
  let previous = new Float64Array(count);
  let current = new Float64Array(count).fill(1);
  while (terms.length < Math.min(degree + 1, count)) {
    const norm = Math.sqrt(meanProduct(current, current));
    if (norm < LEAST_NORM) break;
    for (let i = 0; i < count; i++) {
      current[i] /= norm;
      raised[i] = ts[i] * current[i];
    }
    const coefficient = meanProduct(residuals, current);
    const centre = meanProduct(raised, current);
    terms.push({ coefficient, centre, norm });
    const next = previous;
    for (let i = 0; i < count; i++) {
      residuals[i] -= coefficient * current[i];
      next[i] = raised[i] - centre * current[i] - norm * previous[i];
    }
    previous = current;
    current = next;
  }
  return terms;
}

/** The sum over the terms of `part`, which is given each one's polynomial at t. */
function sumOverTerms(
  terms: readonly Term[],
  t: number,
  part: (polynomial: number, term: Term) => number,
): number {
  let sum = 0;
  let previous = 0;
  let unscaled = 1;
  for (const term of terms) {
    const current = unscaled / term.norm;
    sum += part(current, term);
    unscaled = (t - term.centre) * current - term.norm * previous;
    previous = current;
  }
  return sum;
}

/** The polynomial of at most this degree that is nearest to the points, measured along y. */
export function fitPolynomial(x: ArrayLike<number>, y: ArrayLike<number>, degree = 1): Fit {
  const xSpan = spanOfPaired(x, y);
  const ySpan = spanOfPaired(y, x);
  const ts = new Float64Array(x.length);
  const shares = new Float64Array(x.length);
  let count = 0;
  for (let i = 0; i < x.length; i++) {
    if (!Number.isFinite(x[i]) || !Number.isFinite(y[i])) continue;
    ts[count] = centred(xSpan, x[i]);
    shares[count++] = ySpan.shareOf(y[i]);
  }
  const residuals = shares.subarray(0, count);
  const terms = fitTerms(ts.subarray(0, count), residuals, degree);
  const unexplained = meanProduct(residuals, residuals);
  const explained = terms.slice(1).reduce((sum, term) => sum + term.coefficient ** 2, 0);
  const freedom = count - terms.length;

  const evaluate = (places: ArrayLike<number>, valueAt: (t: number) => number): Float64Array =>
    Float64Array.from(
      places,
      (place) => Number.isFinite(place) ? valueAt(centred(xSpan, place)) : NaN,
    );
  return {
    degree: terms.length - 1,
    count,
    min: xSpan.min,
    max: xSpan.max,
    rSquared: explained / (explained + unexplained),
    at: (places) =>
      evaluate(places, (t) => ySpan.at(sumOverTerms(terms, t, (p, term) => term.coefficient * p))),
    marginAt(places, level = 0.95): Float64Array {
      // Every coefficient has this standard error, since every polynomial has the same size.
      const standardError = 2 * Math.sqrt(unexplained / freedom) * ySpan.halfWidth;
      const margin = criticalT(level, freedom) * standardError;
      return evaluate(places, (t) => margin * Math.sqrt(sumOverTerms(terms, t, (p) => p * p)));
    },
  };
}
