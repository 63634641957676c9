import "./ui/theme.css";
import "./ui/parts.css";
import { render } from "preact";
import { greetTelegram } from "./platform/telegram";
import { followTheme } from "./platform/theme";
import { App } from "./shell/App";

followTheme();
greetTelegram();
render(<App />, document.getElementById("app") ?? document.body);
