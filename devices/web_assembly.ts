/** Gives a function that makes instances of a module, which is compiled when first needed. */
export function instancesOf<Exports>(base64: string): () => Exports {
  let compiled: WebAssembly.Module | undefined;
  return () => {
    compiled ??= new WebAssembly.Module(Uint8Array.fromBase64(base64));
    return new WebAssembly.Instance(compiled).exports as Exports;
  };
}
