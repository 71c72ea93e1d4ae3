import { offerInPage } from "../page-api/in-page.ts";
import { followRoundcube } from "../webmails/roundcube/api-caller.ts";

offerInPage(followRoundcube);
