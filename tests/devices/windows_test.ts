// The code for Windows, run here against stand-ins for its two system libraries. This shows that the
// code holds together and calls nothing that only POSIX has. It does not show that Windows agrees.

import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { buildLibrary, LIBRARIES, LIBRARY } from "../support/installations.ts";
import { API, inFolder, makeFolder, runIn } from "../support/process.ts";

/** Only what the Windows C library has, and by its names there. */
const UCRTBASE = `
  void *dlsym(void *, const char *);
  // The stand-in depends on nothing, so that no other function can be found through it.
  #define FORWARD(name, real) long name(long a, long b, long c, long d) { \\
    return ((long (*)(long, long, long, long)) dlsym(0, #real))(a, b, c, d); }
  FORWARD(getenv, getenv) FORWARD(calloc, calloc) FORWARD(free, free) FORWARD(fopen, fopen)
  FORWARD(fread, fread) FORWARD(fclose, fclose) FORWARD(remove, remove) FORWARD(_ftelli64, ftell)
  long _tempnam(long folder, long prefix) {
    char *name;
    ((int (*)(char **, const char *, ...)) dlsym(0, "asprintf"))(&name, "scratch/%s", prefix);
    return (long) name;
  }`;

const KERNEL32 = `#include <dlfcn.h>
  #include <pthread.h>
  #include <stdlib.h>
  void *LoadLibraryW(const unsigned short *wide) {
    char path[4096];
    for (int i = 0; (path[i] = wide[i]); i++);
    return dlopen(path, RTLD_LAZY);
  }
  void *CreateMutexW(void *security, int isOwned, void *name) {
    pthread_mutexattr_t attributes;
    pthread_mutexattr_init(&attributes);
    pthread_mutexattr_setrobust(&attributes, PTHREAD_MUTEX_ROBUST);
    pthread_mutexattr_settype(&attributes, PTHREAD_MUTEX_RECURSIVE);
    void *mutex = malloc(sizeof(pthread_mutex_t));
    pthread_mutex_init(mutex, &attributes);
    return mutex;
  }
  unsigned WaitForSingleObject(void *mutex, unsigned time) {
    if (pthread_mutex_lock(mutex) == 0) return 0;
    pthread_mutex_consistent(mutex);
    return 0x80;
  }
  int ReleaseMutex(void *mutex) { return !pthread_mutex_unlock(mutex); }
  int CloseHandle(void *mutex) { free(mutex); return 1; }`;

const DRAW = `const plot = api.window({ title: "Elsewhere" }).add(api.line([0, 1], [0, 1]));
  const draw = () => plot.toSVG() + plot.toPNG().toBase64();`;
const AS_WINDOWS =
  `Object.defineProperty(Deno, "build", { value: { ...Deno.build, os: "windows" } });
  const api = await import("${API}");`;

Deno.test("as on Windows, SVG and other drivers work, and a dead Worker's stream is ended", () =>
  inFolder(async (folder) => {
    const system = join(folder, "system");
    await buildLibrary(join(system, "ucrtbase.dll"), UCRTBASE, "-nostdlib", "-fno-builtin");
    await buildLibrary(join(system, "kernel32.dll"), KERNEL32, "-Wl,-z,nodelete");
    const scratch = makeFolder(join(folder, "scratch"));
    makeFolder(folder, {
      "dying.ts": `${AS_WINDOWS}
        api.window().add(api.custom({ draw() { postMessage(0); Deno.exit(); for (;;); } })).toPNG();`,
    });
    const source = `${AS_WINDOWS} ${DRAW}
      const { pl } = await import("${import.meta.resolve("../../ffi/mod.ts")}");
      const worker = new Worker(import.meta.resolve("./dying.ts"), { type: "module" });
      await new Promise((resolve) => worker.onmessage = resolve);
      plot.render("xfig", { file: "out.fig" });
      console.log(JSON.stringify([draw(), pl.plgstrm(), pl.plmkstrm()]));`;
    const env = { PLPLOT_LIBRARY: LIBRARY, LD_LIBRARY_PATH: `${system}:${LIBRARIES}` };
    const [pictures, current, firstFree] = JSON.parse(await runIn(folder, source, { env }));

    const here = `import * as api from "${API}"; ${DRAW}
      plot.render("xfig", { file: "here.fig" });
      console.log(JSON.stringify(draw()));`;
    assertEquals(pictures, JSON.parse(await runIn(folder, here)));
    const read = (name: string) => Deno.readTextFileSync(join(folder, name));
    assertEquals(read("out.fig"), read("here.fig"));
    assertEquals({ current, firstFree }, { current: 0, firstFree: 1 });
    assertEquals([...Deno.readDirSync(scratch)], []);
  }));
