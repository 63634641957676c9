import { useLayoutEffect, useRef } from "preact/hooks";
import { hear, tell } from "./telegram";

const layers: { current: () => void }[] = [];
hear("back_button_pressed", () => layers.at(-1)?.current());

const showButton = () => tell("web_app_setup_back_button", { is_visible: layers.length > 0 });

/** While the component is the topmost layer, Telegram's back button closes it. */
export function useBack(close: () => void) {
  const layer = useRef(close);
  layer.current = close;
  useLayoutEffect(() => {
    layers.push(layer);
    showButton();
    return () => {
      layers.splice(layers.indexOf(layer), 1);
      showButton();
    };
  }, []);
}
