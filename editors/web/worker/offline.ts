// The service worker. It keeps the files of one release, and the browser replaces it when there is a new one.

/** The build fills these in. Every file but the page has its hash in its name. */
declare const FILES: string[];
declare const RELEASE: string;

const worker = self as unknown as ServiceWorkerGlobalScope;
/** Other sites under the same origin have caches too. */
const PREFIX = `cfg-lsp ${worker.registration.scope} `;

async function install(): Promise<void> {
  const cache = await caches.open(PREFIX + RELEASE);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: "no-cache" })));
  await worker.skipWaiting();
}

/** A tab of the release before may still be open, so its files are kept too. */
async function activate(): Promise<void> {
  const others = (await caches.keys()).filter((key) => key.startsWith(PREFIX) && key !== PREFIX + RELEASE);
  await Promise.all(others.slice(0, -1).map((key) => caches.delete(key)));
  await worker.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  const isPage = [".", "index.html"].some(
    (own) => new URL(own, location.href).pathname === new URL(request.url).pathname,
  );
  const kept = isPage ? caches.match("index.html", { cacheName: PREFIX + RELEASE }) : caches.match(request);
  return (await kept) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => event.respondWith(respond(event.request)));

export {};
