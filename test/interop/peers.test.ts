import { afterAll, describe, test } from "vitest";
import { closePeers, openPeer, peerOf, SCENARIOS } from "./scenarios.ts";
import { directions, PEERS, TABLE } from "./table.ts";

afterAll(closePeers);

describe.each(Object.entries(TABLE))("%s", (_, rows) => {
  for (const row of rows) {
    for (const [id, cell] of Object.entries(row.cells)) {
      for (const way of directions(row, cell)) {
        test(`${row.name}, ${way} ${PEERS[id]}`, () =>
          SCENARIOS[row.scenario][way](row.alone ? openPeer(id) : peerOf(id), row, cell));
      }
    }
  }
});
