import { launch } from "./launch";
import { hear } from "./telegram";

const root = document.documentElement;
const systemDark = matchMedia("(prefers-color-scheme: dark)");
let colours: Record<string, string> = {};

function isDark(hex: string) {
  const channel = (at: number) => Number.parseInt(hex.slice(at, at + 2), 16);
  return 0.299 * channel(1) + 0.587 * channel(3) + 0.114 * channel(5) < 128;
}

function paint(theme: object) {
  const variable = (key: string) => `--tg-theme-${key.replaceAll("_", "-")}`;
  for (const key of Object.keys(colours)) root.style.removeProperty(variable(key));
  colours = Object.fromEntries(Object.entries(theme).filter(([, value]) => /^#[\da-f]{6}$/i.test(value)));
  for (const [key, value] of Object.entries(colours)) root.style.setProperty(variable(key), value);
  root.dataset.theme = (colours.bg_color ? isDark(colours.bg_color) : systemDark.matches) ? "dark" : "light";
}

/** Keeps Telegram's colours and safe areas in CSS variables. A browser follows the system's scheme. */
export function followTheme() {
  paint(launch.theme);
  systemDark.addEventListener("change", () => paint(colours));
  hear("theme_changed", (data) => paint(Object(data.theme_params)));
  for (const area of ["safe_area", "content_safe_area"]) {
    hear(`${area}_changed`, (insets) => {
      for (const side of ["top", "right", "bottom", "left"]) {
        root.style.setProperty(`--tg-${area.replaceAll("_", "-")}-inset-${side}`, `${Number(insets[side]) || 0}px`);
      }
    });
  }
}
