/** Real Chromium, for the viewer's page and for what only a browser does to an SVG. */
import { chromium } from "playwright-core";
import { decodePng } from "./pictures.ts";
import { succeed } from "./process.ts";

export async function launchChromium() {
  const found = await succeed(["sh", "-c", "command -v chromium"]);
  return await chromium.launch({ executablePath: found.stdout.trim() });
}

/** Gives `action` a blank page of 600×500 pixels, and a function that shows HTML on it. */
export async function withBrowser(
  action: (browser: Awaited<ReturnType<typeof open>>) => Promise<void>,
) {
  await using browser = await launchChromium();
  await action(await open(browser));
}

async function open(browser: Awaited<ReturnType<typeof chromium.launch>>) {
  const page = await browser.newPage({ viewport: { width: 600, height: 500 }, offline: true });
  async function show(html: string) {
    await page.setContent(
      `<!doctype html><style>body { margin: 0 } svg { display: block }</style>${html}`,
    );
    return decodePng(await page.screenshot());
  }
  return { page, show };
}
