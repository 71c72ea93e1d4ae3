/** The frame in which a private mail is written. It shows nothing until a content script has handed it a ticket. */
import { render } from "preact";
import { startFrame } from "../shared/start.tsx";
import { Composer } from "./composer.tsx";
import "./composer.css";

startFrame((ticket, port) => render(<Composer ticket={ticket} port={port} />, document.body));
