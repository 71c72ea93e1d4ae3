import type { OpenedMail } from "../../src/mail/part.ts";

export async function noteSeenKeys(_mail: OpenedMail, _sender: string | undefined): Promise<void> {}
