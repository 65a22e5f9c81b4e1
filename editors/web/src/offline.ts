// Makes the page work offline, and says when there is a new release.
import { make } from "../../panel/dom";
import { warn } from "./notice";

export function workOffline(): void {
  // An insecure origin has no service workers.
  if (!("serviceWorker" in navigator)) return;
  let isKept = navigator.serviceWorker.controller !== null;
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (isKept) warn("a new release is ready", make("button", { onclick: () => location.reload() }, "Reload"));
    isKept = true;
  });
  // Offline, or in a private window, the page goes on without.
  navigator.serviceWorker
    .register("offline.js")
    .then((own) => own.update())
    .catch(() => undefined);
}
