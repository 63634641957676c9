import { useLayoutEffect, useRef } from "preact/hooks";
import { language } from "../platform/language";
import { parseObject } from "../platform/launch";
import { t } from "./strings";

const ORIGIN = "https://oauth.telegram.org";

/** Telegram's login button. Its frame is embedded directly, so that no foreign script runs in this page. */
export function LoginWidget({ bot }: { bot: string }) {
  const frame = useRef<HTMLIFrameElement>(null);
  useLayoutEffect(() => {
    function receive(event: MessageEvent) {
      if (event.origin !== ORIGIN || event.source !== frame.current?.contentWindow) return;
      const data = parseObject(event.data);
      if (data.event === "resize") {
        Object.assign(frame.current, { width: Number(data.width) || frame.current.width });
      } else if (data.event === "auth_user" && !data.init) {
        location.assign(`login/telegram?${new URLSearchParams(Object(data.auth_data))}`);
      }
    }
    addEventListener("message", receive);
    return () => removeEventListener("message", receive);
  }, []);
  const query = new URLSearchParams({ origin: location.origin, size: "large", userpic: "false", lang: language() });
  return (
    <iframe
      ref={frame}
      class="login-widget"
      title={t.widget}
      src={`${ORIGIN}/embed/${bot}?${query}`}
      width="238"
      height="40"
    />
  );
}
