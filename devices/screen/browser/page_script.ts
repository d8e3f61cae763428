/** What runs in the page. It only reports input and shows what it is sent. */
export const PAGE_SCRIPT = `
const find = (selector) => document.querySelector(selector);
const stage = find("main");
const canvas = find("canvas");
const status = find("output");

const MOST_INPUTS_IN_A_POST = 100;
const WHEEL_UNITS_IN_A_STEP = [100, 3, 1];
// A pinch on a touchpad arrives as small turns of the wheel, with Control held.
const PINCH_GAIN = 5;
const KEYS = ["+", "=", "-", "z", "r", "h", "q", "?", "Home", "ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];

const unsent = [];
let isPosting = false;
let isFetching = false;
let isClosed = false;
let latest = { frame: 0 };
let shownFrame = 0;

function markClosed() {
  isClosed = true;
  events.close();
  document.body.className = "closed";
  canvas.style.cursor = "default";
  find("#box").hidden = find("#controls").hidden = true;
  status.textContent = "The viewer is closed. This is its last picture.";
}

// One post at a time. What happens meanwhile goes into the next, which makes one view of it all.
async function send(input) {
  if (isClosed) return;
  const replacesLast = unsent.at(-1)?.type === input.type && ["move", "resize"].includes(input.type);
  if (replacesLast) unsent.pop();
  unsent.push(input);
  if (isPosting) return;
  isPosting = true;
  while (unsent.length > 0) {
    const body = JSON.stringify(unsent.splice(0, MOST_INPUTS_IN_A_POST));
    await fetch("input", { method: "POST", body }).catch(() => {});
  }
  isPosting = false;
}

async function showLatestFrame() {
  if (isFetching) return;
  isFetching = true;
  try {
    while (shownFrame < latest.frame) {
      const response = await fetch("frame");
      const bitmap = await createImageBitmap(await response.blob());
      const density = Number(response.headers.get("x-density"));
      canvas.width = bitmap.width;
      canvas.height = bitmap.height;
      canvas.style.width = bitmap.width / density + "px";
      canvas.style.height = bitmap.height / density + "px";
      canvas.getContext("2d").drawImage(bitmap, 0, 0);
      bitmap.close();
      shownFrame = Number(response.headers.get("x-frame"));
    }
  } catch {
    // The event stream reports the end of the viewer.
  }
  isFetching = false;
  if (latest.isClosed) markClosed();
}

function showBox(box) {
  const element = find("#box");
  element.hidden = !box;
  if (!box) return;
  const { width, height } = canvas.getBoundingClientRect();
  element.style.left = box.left * width + "px";
  element.style.top = box.top * height + "px";
  element.style.width = box.width * width + "px";
  element.style.height = box.height * height + "px";
}

function showState(state) {
  document.title = find("h1").textContent = canvas.ariaLabel = state.title || "PLplot";
  document.documentElement.classList.toggle("dark", state.isDark);
  status.textContent = state.status;
  canvas.style.cursor = state.cursor;
  find("#controls").hidden = !state.listsControls;
  find("[data-key='?']").ariaPressed = state.listsControls;
  find("[data-key='z']").ariaPressed = state.dragsBox;
  showBox(state.box);
  latest = state;
  showLatestFrame();
}

function placeOf(event) {
  const { left, top, width, height } = canvas.getBoundingClientRect();
  return { x: (event.clientX - left) / width, y: (event.clientY - top) / height };
}

let lastPlace = { x: 0, y: 0 };

function sendPointer(type, event) {
  if (!event.isPrimary) return;
  // A touch that the system takes over has no place of its own.
  if (event.type !== "pointercancel") lastPlace = placeOf(event);
  const { button, shiftKey: shift, timeStamp: time } = event;
  send({ type, ...lastPlace, button, shift, time });
}

canvas.onpointerdown = (event) => {
  if (event.button > 2) return;
  canvas.setPointerCapture(event.pointerId);
  sendPointer("press", event);
};
canvas.onpointermove = (event) => sendPointer("move", event);
canvas.onpointerup = canvas.onpointercancel = (event) => sendPointer("release", event);
canvas.onpointerleave = () => void send({ type: "leave" });
// Closed, it is an ordinary picture, which the browser's menu can copy.
canvas.oncontextmenu = () => isClosed;
canvas.addEventListener("wheel", (event) => {
  event.preventDefault();
  // With Shift, most systems turn the wheel sideways.
  const turn = event.deltaY || (event.shiftKey ? event.deltaX : 0);
  const steps = -turn / WHEEL_UNITS_IN_A_STEP[event.deltaMode] * (event.ctrlKey ? PINCH_GAIN : 1);
  if (steps) send({ type: "wheel", ...placeOf(event), steps, shift: event.shiftKey });
}, { passive: false });

for (const button of document.querySelectorAll("[data-key]")) {
  button.onclick = () => send({ type: "key", key: button.dataset.key });
}
addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || isClosed) return;
  const key = event.key === "Escape" && !find("#controls").hidden ? "?" : event.key;
  const link = [...document.links].find((link) => link.dataset.saves === key);
  if (link) link.click();
  else if (KEYS.includes(key)) send({ type: "key", key });
  else return;
  event.preventDefault();
});

function sendSize() {
  const { clientWidth: width, clientHeight: height } = stage;
  return send({ type: "resize", width, height, density: devicePixelRatio });
}

function followDensity() {
  matchMedia("(resolution: " + devicePixelRatio + "dppx)").addEventListener("change", () => {
    sendSize();
    followDensity();
  }, { once: true });
}

addEventListener("resize", sendSize);
// Several tabs share one picture, which fits the one in use.
addEventListener("focus", sendSize);
followDensity();
await sendSize();

const events = new EventSource("events");
events.onmessage = ({ data }) => showState(JSON.parse(data));
events.onerror = markClosed;
addEventListener("pagehide", markClosed);
`;
