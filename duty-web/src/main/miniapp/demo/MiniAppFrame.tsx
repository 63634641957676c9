import { useEffect, useRef, useState } from "preact/hooks";

const light = {
  bg_color: "#ffffff",
  secondary_bg_color: "#f1f1f4",
  section_bg_color: "#ffffff",
  text_color: "#000000",
  hint_color: "#707579",
  link_color: "#1f6fc5",
  button_color: "#1f6fc5",
  button_text_color: "#ffffff",
};

const dark = {
  bg_color: "#17212b",
  secondary_bg_color: "#0e1621",
  section_bg_color: "#17212b",
  text_color: "#f5f5f5",
  hint_color: "#8e9ba8",
  link_color: "#6ab3f3",
  button_color: "#3a74ad",
  button_text_color: "#ffffff",
};

/** Hosts the real Mini App as Telegram Web does: launch data in the fragment, and events by message. */
export function MiniAppFrame({ launch, revision }: { launch: string; revision: number }) {
  const frame = useRef<HTMLIFrameElement>(null);
  const [source] = useState(() => {
    const theme = matchMedia("(prefers-color-scheme: dark)").matches ? dark : light;
    const fragment = new URLSearchParams({
      tgWebAppData: launch,
      tgWebAppVersion: "8.0",
      tgWebAppPlatform: "weba",
      tgWebAppThemeParams: JSON.stringify(theme),
    });
    return `app#${fragment}`;
  });

  // In Telegram one comes back to the app from the chat, and it refreshes. Here both are in view at once.
  useEffect(() => {
    const event = { eventType: "visibility_changed", eventData: { is_visible: true } };
    frame.current?.contentWindow?.postMessage(JSON.stringify(event), location.origin);
  }, [revision]);

  return (
    <section class="pane app" aria-label="Mini App">
      <header>
        <div>
          <h2>Duty</h2>
          <p>mini app</p>
        </div>
      </header>
      <iframe ref={frame} title="Duty's Mini App" src={source} />
    </section>
  );
}
