/** Each site's transport. Only an open composer needs one, so they are no part of what every page loads. */
import { guessedTransport } from "../webmails/generic/guessed-transport.ts";
import { transport as gmail } from "../webmails/gmail/transport.ts";
import { transport as outlook } from "../webmails/outlook/transport.ts";
import { transport as roundcube } from "../webmails/roundcube/transport.ts";
import { transport as sogo } from "../webmails/sogo/transport.ts";
import type { Transports } from "../webmails/webmail.ts";

export const transports: Transports = { generic: guessedTransport, gmail, outlook, roundcube, sogo };
