/** Targets with one fault each, which shows on an input that is shorter than its seed. */
const faulty = (fault) => async () => ({
  seeds: [new Uint8Array(20)],
  run: async (input) => (input.length < 20 ? fault() : "fine"),
});
const held = [];

export default {
  exception: faulty(() => held[0].length),
  loop: faulty(() => String(/^(a+)+$/.test(`${"a".repeat(64)}b`))),
  promise: faulty(() => new Promise(() => {})),
  allocation: faulty(() => String(held.push(new Uint8Array(2 ** 30)))),
  growth: faulty(() => {
    for (;;) held.push(new Array(10_000).fill(0));
  }),
};
