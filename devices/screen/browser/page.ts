// The page is the same for every plot: titles and messages reach it as JSON, and are set as text.
// It is kept in modules because a published package cannot read files beside it.

import { CONTROLS, SAVING_KEYS } from "../front.ts";
import { PAGE_SCRIPT } from "./page_script.ts";
import { randomToken } from "./private_server.ts";

const LIGHT = "--bar: #f4f5f7; --line: #d5d9df; --text: #1b1e23; --faint: #5a626e; --on: #0b62d6;";
const DARK = "--bar: #1f2329; --line: #3d434d; --text: #e8eaed; --faint: #a2aab6; --on: #7ab4ff;";

const STYLE = `
:root { color-scheme: light; ${LIGHT} }
:root.dark { color-scheme: dark; ${DARK} }
@media (prefers-color-scheme: dark) { :root { color-scheme: dark; ${DARK} } }
* { box-sizing: border-box; }
[hidden] { display: none; }
body {
  position: fixed; inset: 0; margin: 0; display: flex; flex-direction: column;
  background: var(--bar); color: var(--text); font: 13px system-ui, sans-serif;
}
header, footer { flex: none; display: flex; align-items: center; gap: 8px; padding: 0 10px; }
header { height: 40px; border-bottom: 1px solid var(--line); }
footer { height: 28px; border-top: 1px solid var(--line); font-variant-numeric: tabular-nums; }
h1, output { flex: 1; overflow: hidden; text-overflow: ellipsis; white-space: pre; }
h1 { margin: 0; font-size: inherit; font-weight: 600; }
output:empty::before { content: "Scroll to zoom, drag to pan, double-click to reset"; color: var(--faint); }
nav { display: flex; }
button, a {
  height: 28px; padding: 0 9px; border: 1px solid var(--line); background: none; color: inherit;
  font: inherit; line-height: 26px; text-decoration: none; white-space: nowrap; cursor: pointer;
}
nav > :first-child { border-radius: 6px 0 0 6px; }
nav > :last-child { border-radius: 0 6px 6px 0; }
nav > :only-child { border-radius: 6px; }
nav > * + * { border-left: none; }
button:hover, a:hover { background: var(--line); }
[aria-pressed="true"] { background: var(--on); color: var(--bar); }
[aria-pressed="true"]:hover { background: var(--on); }
main { flex: 1; position: relative; overflow: hidden; }
canvas { position: absolute; touch-action: none; user-select: none; }
#box { position: absolute; border: 1px solid #2f81f7; background: #2f81f722; pointer-events: none; }
#controls {
  position: absolute; top: 8px; right: 8px; max-width: calc(100% - 16px); max-height: calc(100% - 16px);
  overflow: auto; padding: 8px; border: 1px solid var(--line); border-radius: 8px; background: var(--bar);
}
th, td { padding: 2px 6px; text-align: left; vertical-align: top; }
th { font-weight: 600; }
td { color: var(--faint); }
.closed nav { opacity: 0.4; pointer-events: none; }
@media (max-width: 440px) {
  h1 { display: none; }
  header { gap: 4px; padding: 0 4px; justify-content: space-between; }
  button, a { padding: 0 7px; }
}`;

function body(): string {
  const links = Object.entries(SAVING_KEYS).map(([key, format]) => {
    const name = format.toUpperCase();
    return `<a href="view.${format}" download data-saves="${key}" title="Save as ${name} (${key})">${name}</a>`;
  });
  const rows = CONTROLS.map(({ input, effect }) => `<tr><th>${input}<td>${effect}`);
  return `
<header>
  <h1></h1>
  <nav aria-label="View"><button data-key="z" title="Have a drag zoom to a box (z)">Box zoom</button><button data-key="r" title="Reset everything (r)">Reset</button></nav>
  <nav aria-label="Save">${links.join("")}</nav>
  <nav aria-label="Help"><button data-key="?" title="List the gestures and keys (?)">Keys</button></nav>
</header>
<main>
  <canvas role="img" width="1" height="1"></canvas>
  <div id="box" hidden></div>
  <div id="controls" hidden><table>${rows.join("")}</table></div>
</main>
<footer><output aria-live="off"></output></footer>`;
}

export function pageResponse(): Response {
  const nonce = randomToken();
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>PLplot</title>
<link rel="icon" href="data:,">
<style nonce="${nonce}">${STYLE}</style>${body()}
<script type="module" nonce="${nonce}">${PAGE_SCRIPT}</script>
</html>`;
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
    "connect-src 'self'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  const headers = {
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": policy.join("; "),
  };
  return new Response(html, { headers });
}
