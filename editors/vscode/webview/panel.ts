// The panel inside a web view of VS Code.
import type { ToPanel } from "../../panel/messages";
import { mountPanel } from "../../panel/panel";

const editor = acquireVsCodeApi();
const receive = mountPanel(document.body, (message) => editor.postMessage(message));
window.addEventListener("message", ({ data }: MessageEvent<ToPanel>) => receive(data));
editor.postMessage({ type: "ready" });
