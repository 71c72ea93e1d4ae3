/** Grows an input from another, by changes to its bytes, its lines or its packets. */
import { concat, toBytes } from "../../src/openpgp/bytes.ts";
import { attempt } from "../../src/openpgp/errors.ts";
import { splitPackets, writePackets } from "../../src/openpgp/packet/framing.ts";

/** Where lengths, versions and algorithm numbers change their meaning. */
const EDGES = [
  0, 1, 2, 3, 4, 5, 6, 16, 17, 18, 19, 22, 25, 27, 30, 35, 101, 127, 128, 191, 192, 223, 224, 253, 254, 255,
];
/** Long enough that work which grows with the square of the length looks like a hang. */
const PUMPED_BYTES = 1 << 17;
const PUMP_ONE_IN = 4000;

const splice = (data, at, removed, added = []) => concat([data.subarray(0, at), ...added, data.subarray(at + removed)]);
const piece = (data, { below, few }, at = below(data.length)) => data.subarray(at, at + 1 + few(64));
const changed = (data, at, octet) => splice(data, at, 1, [octet & 255]);

const ON_BYTES = [
  (data, at, { below }) => changed(data, at, data[at] ^ (1 << below(8))),
  (data, at, { below }) => changed(data, at, data[at] + below(9) - 4),
  (data, at, { pick }) => changed(data, at, pick(EDGES)),
  (data, at, { pick, below }) => splice(data, at, 4, [new Uint8Array(1 + below(5)).fill(pick([0, 255]))]),
  (data, at, { bytes, few }) => splice(data, at, few(4), [bytes(1 + few(16))]),
  (data, at, { few }) => splice(data, at, 1 + few(64)),
  (data, at) => data.subarray(0, at),
  (data, at, random, { pool }) => splice(data, at, random.few(64), [piece(random.pick(pool), random)]),
];

/** Drops, repeats, moves or borrows one item. */
function rearrange(items, others, { below, pick }) {
  const [at, to] = [below(items.length), below(items.length + 1)];
  const kept = below(2) ? items.toSpliced(at, 1) : items;
  return kept.toSpliced(to, 0, ...pick([[], items.slice(at, at + 1), others.slice(below(others.length)).slice(0, 2)]));
}

const linesOf = (data) =>
  Buffer.from(data)
    .toString("latin1")
    .split(/(?<=\n)/);

const ON_TEXT = [
  (data, at, { pick, few }, { words }) => splice(data, at, few(8), [toBytes(pick(words))]),
  (data, at, { pick }, { words }) => splice(data, data.indexOf(10, at) + 1, 0, [toBytes(pick(words))]),
  (data, _, random, { pool }) =>
    toBytes(Buffer.from(rearrange(linesOf(data), linesOf(random.pick(pool)), random).join(""), "latin1")),
];

function packetsIn(data) {
  const packets = [];
  attempt(() => {
    for (const { tag, body } of splitPackets(data)) packets.push({ tag, body });
  });
  return packets;
}

/** The lengths are written anew, so that the change gets past the framing. */
const onePacket = (change) => (data, _, random, context) => {
  const packets = packetsIn(data);
  const i = random.below(packets.length);
  if (packets.length === 0) return data;
  return writePackets(packets.with(i, change(packets[i], random, context)), random.pick(["current", "legacy"]));
};

const inBody = onePacket(({ tag, body }, random, context) => {
  const at = random.pick([random.few, random.below])(body.length);
  return { tag, body: random.pick(ON_BYTES)(body, at, random, context) };
});

const ON_PACKETS = [
  ...Array(6).fill(inBody),
  onePacket(({ body }, { below, pick }) => ({ tag: below(pick([22, 64])), body })),
  (data, _, random, { pool }) => writePackets(rearrange(packetsIn(data), packetsIn(random.pick(pool)), random)),
];

/** Repeats one short run, word or packet many times over. */
function pump(data, random, { words }) {
  const at = random.below(data.length);
  const whole = words ? toBytes(random.pick(words)) : writePackets(packetsIn(data).slice(random.few(8)).slice(0, 2));
  const unit = random.pick([piece(data, random, at), data.subarray(at, at + 1), whole]);
  if (unit.length === 0) return data;
  const run = Buffer.alloc(PUMPED_BYTES - (PUMPED_BYTES % unit.length), unit);
  return splice(data, unit === whole && !words ? random.pick([0, data.length]) : at, 0, [run]);
}

/** `words` are for text formats, and without them the input is taken to be packets. */
export function mutate(random, context) {
  const changes = [ON_BYTES, context.words ? ON_TEXT : ON_PACKETS];
  let data = random.pick(context.pool);
  if (random.below(PUMP_ONE_IN) === 0) return pump(data, random, context);
  for (let left = 1 + random.few(8); left > 0; left--) {
    data = random.pick(random.pick(changes))(data, random.below(data.length), random, context);
  }
  return data;
}
