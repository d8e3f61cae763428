/** The callable functions of a symbol table. */
export type Symbols<Table extends Deno.ForeignLibraryInterface> = Deno.DynamicLibrary<
  Table
>["symbols"];

/**
 * Binds each function of `table` the first time it is read. Binding compiles a trampoline, so a
 * script pays only for what it calls, and a function the library lacks fails only when used.
 *
 * @param path Gives the library's path; called on each binding, so it should remember its answer.
 * @param onMissing Makes the error for a function the library does not export.
 */
export function lazySymbols<const Table extends Deno.ForeignLibraryInterface>(
  path: () => string,
  table: Table,
  onMissing: (name: string, cause: unknown) => Error,
): Symbols<Table> {
  const symbols = {};
  for (const name in table) {
    Object.defineProperty(symbols, name, {
      configurable: true,
      enumerable: true,
      get(): unknown {
        const library = path();
        let value: unknown;
        try {
          value = Deno.dlopen(library, { [name]: table[name] }).symbols[name];
        } catch (cause) {
          return (): never => {
            throw onMissing(name, cause);
          };
        }
        Object.defineProperty(symbols, name, { value, configurable: false });
        return value;
      },
    });
  }
  return symbols as Symbols<Table>;
}
