import { launch, parseObject } from "./launch";

type Payload = Record<string, unknown>;

declare global {
  interface Window {
    TelegramWebviewProxy?: { postEvent(type: string, data: string): void };
  }
}

const events = new EventTarget();
const framed = window.parent !== window;

/** Whether a Telegram client is around the page, to draw the back button and open chats. */
export const inTelegram =
  launch.initData !== "" && (window.TelegramWebviewProxy !== undefined || (framed && window.frameElement === null));

/** Speaks the protocol of https://core.telegram.org/api/web-events. */
export function tell(eventType: string, eventData: Payload = {}) {
  if (window.TelegramWebviewProxy) {
    window.TelegramWebviewProxy.postEvent(eventType, JSON.stringify(eventData));
  } else if (framed) {
    // The content security policy has already limited who the parent can be.
    window.parent.postMessage(JSON.stringify({ eventType, eventData }), "*");
  }
}

/** Returns the function that stops listening. */
export function hear(type: string, listener: (data: Payload) => void): () => void {
  const handle = (event: Event) => listener((event as CustomEvent<Payload>).detail);
  events.addEventListener(type, handle);
  return () => events.removeEventListener(type, handle);
}

function receiveEvent(type: unknown, data: unknown) {
  events.dispatchEvent(new CustomEvent(String(type), { detail: Object(data) }));
}

export function greetTelegram() {
  // Each native client calls one of these names.
  Object.assign(window, {
    Telegram: { WebView: { receiveEvent } },
    TelegramGameProxy: { receiveEvent },
    TelegramGameProxy_receiveEvent: receiveEvent,
  });
  addEventListener("message", (event) => {
    if (framed && event.source === window.parent) {
      const message = parseObject(event.data);
      receiveEvent(message.eventType, message.eventData);
    }
  });
  for (const type of ["request_theme", "request_safe_area", "request_content_safe_area", "expand", "ready"]) {
    tell(`web_app_${type}`);
  }
  tell("web_app_set_header_color", { color_key: "secondary_bg_color" });
}

export function haptic(kind: "selection" | "success" | "error") {
  tell(
    "web_app_trigger_haptic_feedback",
    kind === "selection" ? { type: "selection_change" } : { type: "notification", notification_type: kind },
  );
}

/** Lets Telegram itself follow a t.me link, which a web view would load as a page. */
export function openInTelegram(event: Event, url: string) {
  const site = "https://t.me";
  if (inTelegram && url.startsWith(`${site}/`)) {
    event.preventDefault();
    tell("web_app_open_tg_link", { path_full: url.slice(site.length) });
  }
}
