import { environment } from "../../../ffi/system.ts";

/** The command that opens an address, unless there is no desktop to open it on. */
function opener(): string[] | undefined {
  const chosen = environment("BROWSER");
  if (chosen) return [chosen];
  if (Deno.build.os === "darwin") return ["open"];
  if (Deno.build.os === "windows") return ["rundll32", "url.dll,FileProtocolHandler"];
  return environment("DISPLAY") || environment("WAYLAND_DISPLAY") ? ["xdg-open"] : undefined;
}

/** Starts the user's browser. If that fails, now or later, `onFailure` gets the reason. */
export function launchBrowser(url: string, onFailure: (reason: string) => void): void {
  const [program, ...args] = opener() ?? [];
  if (!program) return onFailure("there is no desktop");
  try {
    const quiet = { stdin: "null", stdout: "null", stderr: "null" } as const;
    const child = new Deno.Command(program, { args: [...args, url], ...quiet }).spawn();
    child.status.then(({ success }) => success || onFailure(`${program} failed`));
    // The browser may outlive the script.
    child.unref();
  } catch (error) {
    const isForbidden = error instanceof Deno.errors.NotCapable;
    onFailure(isForbidden ? `that needs --allow-run=${program}` : `${program} cannot be run`);
  }
}
