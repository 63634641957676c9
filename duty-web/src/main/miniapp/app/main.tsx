import { render } from "preact";

render(<h1>Duty</h1>, document.getElementById("app") ?? document.body);
