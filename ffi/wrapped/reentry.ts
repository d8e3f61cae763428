/** While C waits for a callback, it holds pointers into its stream and to the callback itself. */
import { direct, type Signatures } from "../direct.ts";
import { PlplotError } from "../error.ts";

/** A callback in progress. */
interface Waiting {
  stream: number;
  /** Its C type, such as "TRANSFORM". */
  type: string;
}

/** The calls that would free what C is using, and for which type of callback; `true` is for any. */
const FATAL_DURING: Partial<Record<keyof Signatures, string | true>> = {
  c_plend1: true,
  c_plstart: true,
  c_plstransform: "TRANSFORM",
  c_plsvect: "TRANSFORM",
  c_plslabelfunc: "LABEL_FUNC",
};

const inProgress: Waiting[] = [];
const streamCell = new Int32Array(1);

function currentStream(): number {
  direct.c_plgstrm(streamCell);
  return streamCell[0];
}

/** Runs the body of a callback. C goes on with the stream that it had, whichever `body` chose. */
export function asCallback<Result>(type: string, body: () => Result): Result {
  const stream = currentStream();
  inProgress.push({ stream, type });
  try {
    return body();
  } finally {
    inProgress.pop();
    if (currentStream() !== stream) direct.c_plsstrm(stream);
  }
}

function isFatal(symbol: keyof Signatures): boolean {
  if (symbol === "c_plend") return true;
  const during = FATAL_DURING[symbol];
  if (!during) return false;
  const current = currentStream();
  return inProgress.some(({ stream, type }) =>
    stream === current && (during === true || during === type)
  );
}

/** Throws if a callback is in progress that C could not carry on from after this call. */
export function refuseInCallback(symbol: keyof Signatures): void {
  if (inProgress.length === 0 || !isFatal(symbol)) return;
  throw new PlplotError(
    `${
      symbol.replace(/^c_/, "")
    }: cannot be called from a callback; call it once that has returned`,
  );
}
