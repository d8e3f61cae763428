/** While C waits for a callback, it holds pointers into its stream and into static buffers. */
import { direct, type Signatures } from "../direct.ts";
import { PlplotError } from "../error.ts";

/** Calls that free or replace something that the waiting function may be using. */
const DISRUPTIVE =
  /^(c_)?pl(end1|init|star|start|cpstrm|replot|adv|bop|eop|env0?|stransform|slabelfunc|svect)$/;
/** Calls that keep their state in static variables, whichever stream they draw on. */
const UNNESTABLE = /^(c_)?pl(cont|shades?|meshc?|ot3dc?l?|surf3dl?)$/;

/** The stream of each function that is waiting, outermost first. */
const waiting: number[] = [];
const cell = new Int32Array(1);

function currentStream(): number {
  direct.c_plgstrm(cell);
  return cell[0];
}

/** Runs the body of a callback. C goes on with the stream that it had, whichever `body` chose. */
export function asCallback<Result>(body: () => Result): Result {
  const stream = currentStream();
  waiting.push(stream);
  try {
    return body();
  } finally {
    waiting.pop();
    if (currentStream() !== stream) direct.c_plsstrm(stream);
  }
}

/** Throws if a callback is in progress that C would not return from after this call. */
export function refuseInCallback(symbol: keyof Signatures): void {
  if (waiting.length === 0) return;
  const isFatal = symbol === "c_plend" || UNNESTABLE.test(symbol) ||
    DISRUPTIVE.test(symbol) && waiting.includes(currentStream());
  if (!isFatal) return;
  throw new PlplotError(
    `${
      symbol.replace(/^c_/, "")
    }: cannot be called from a callback; call it once that has returned`,
  );
}
