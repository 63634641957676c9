import { useEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./Icon";

const SHOWN_FOR = 3000;

let show: (message: { text: string }) => void = () => {};

/** Says for a moment that something worked. Failures stay on the page, as a FailureNote. */
export const toast = (text: string) => show({ text });

export function Toasts() {
  const [message, setMessage] = useState<{ text: string }>();
  const element = useRef<HTMLDivElement>(null);
  show = setMessage;
  useEffect(() => {
    if (!message) return;
    // Only a popover can lie above an open sheet.
    element.current?.showPopover?.();
    const timer = setTimeout(() => setMessage(undefined), SHOWN_FOR);
    return () => clearTimeout(timer);
  }, [message]);
  return (
    <div role="status">
      {message && (
        <div ref={element} class="toast" popover="manual">
          <Icon name="check" />
          {message.text}
        </div>
      )}
    </div>
  );
}
