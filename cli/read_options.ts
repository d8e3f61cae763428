// The flags that concern reading, as the table reader takes them.

import type { Flags } from "./flags.ts";
import type { Notify } from "./messages.ts";
import type { ReadOptions } from "./table/options.ts";

export function readOptions(flags: Flags, notify: Notify): ReadOptions {
  return {
    delimiter: flags.delimiter,
    decimal: flags.decimal,
    dateOrder: flags["date-order"],
    timeZone: flags["time-zone"],
    encoding: flags.encoding,
    skip: flags.skip,
    header: flags["no-header"] ? false : flags.header,
    missing: flags.missing,
    keepTotal: flags["keep-total"],
    notify,
  };
}
