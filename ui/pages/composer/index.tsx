/** The frame in which a private mail is written. It shows nothing until a content script has handed it a token. */
import { render } from "preact";
import { startFrame } from "../../components/start.tsx";
import { Composer } from "./composer.tsx";
import "./composer.css";

startFrame((token, port) => render(<Composer token={token} port={port} />, document.body));
