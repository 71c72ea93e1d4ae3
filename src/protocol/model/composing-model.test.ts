/** The reducer between a user, composers that come and go, a worker that answers in any order, and a site. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { awaits, holdsMail, isDue, newAttempt, reduce } from "./composing.ts";

class World {
  state = { phase: "editing" };
  /** What the composer shows. */
  draft = { text: 0, subject: 0, file: 0 };
  /** The site's window. `mail` is what it would send. */
  site = { to: "bob", mail: undefined, isSubjectChanged: false, hasFile: true };
  /** The composer's commands on their way, and the worker's unfinished requests. */
  port = [];
  jobs = [];
  composer = { attempt: undefined, isApproved: false };
  sent = [];

  dispatch(event) {
    this.state = reduce(this.state, event);
    if (!holdsMail(this.state)) this.site.mail = undefined;
  }

  blockedBy() {
    const { mail, to, isSubjectChanged, hasFile } = this.site;
    if (!mail) return undefined;
    return mail.to !== to ? "recipients" : isSubjectChanged ? "subject" : hasFile ? undefined : "missing-files";
  }

  send(by) {
    this.dispatch({ type: "check", blockedBy: this.blockedBy() });
    this.dispatch({ type: "send" });
    if (this.state.phase === "sending") this.sent.push({ by, ...this.site, shown: this.draft, ...this.composer });
  }

  watch() {
    this.dispatch({ type: "check", blockedBy: this.blockedBy() });
    if (!isDue(this.state)) return;
    this.dispatch({ type: "press" });
    this.send("sealwax");
  }

  /** From its approval on, the composer shows no editor. */
  get isEditable() {
    return !this.composer.isApproved;
  }

  steps = {
    change: (n) => {
      const part = ["text", "subject", "file"][n % 3];
      if (this.isEditable) this.draft = { ...this.draft, [part]: this.draft[part] + 1 };
    },
    encrypt: (n) => {
      if (!this.isEditable) return;
      const attempt = newAttempt();
      this.composer = { attempt, sends: n % 2 === 0, shownTo: this.site.to, isApproved: false };
      this.port.push({ type: "protect", attempt });
      this.jobs.push({ attempt, mail: { draft: this.draft, to: this.site.to } });
    },
    cancel: () => {
      if (!this.isEditable) return;
      this.port.push({ type: "fail", attempt: this.composer.attempt });
      this.composer = { isApproved: false };
    },
    edit: () => {
      if (!("protection" in this.state)) return;
      this.dispatch({ type: "edit" });
      this.composer = { isApproved: false };
    },
    reopen: () => {
      Object.assign(this, { state: { phase: "editing" }, port: [], composer: { isApproved: false } });
      this.site.mail = undefined;
    },
    deliver: () => {
      if (this.port.length > 0) this.dispatch(this.port.shift());
      this.watch();
    },
    /** A job first puts its mail into the site, and then answers the composer. */
    work: (n) => {
      const job = this.jobs.at(-1 - (n % 2));
      if (!job) return;
      const { attempt, mail } = job;
      if (!job.isInserted && awaits(this.state, attempt)) {
        job.isInserted = true;
        Object.assign(this.site, { mail, isSubjectChanged: false });
        return this.dispatch({ type: "insert", attempt, inserted: { protection: "encrypted" } });
      }
      this.jobs = this.jobs.filter((one) => one !== job);
      if (attempt !== this.composer.attempt) return;
      this.composer.isApproved = !!job.isInserted && mail.draft === this.draft;
      this.port.push({ type: this.composer.isApproved ? "approve" : "fail", attempt, sends: this.composer.sends });
    },
    meddle: (n) => {
      const { to, isSubjectChanged, hasFile } = this.site;
      const changes = [
        { to: to === "bob" ? "eve" : "bob" },
        { isSubjectChanged: !isSubjectChanged },
        { hasFile: !hasFile },
      ];
      Object.assign(this.site, changes[n % 3]);
    },
    send: () => this.send("user"),
    stall: () => this.dispatch({ type: "stall" }),
  };
}

const WEIGHTS = {
  change: 2,
  encrypt: 3,
  cancel: 1,
  edit: 1,
  reopen: 1,
  deliver: 8,
  work: 6,
  meddle: 2,
  send: 4,
  stall: 1,
};

test("no order of events sends a text, a subject or a file other than what was last shown, or to anyone else", () => {
  const name = fc.oneof(...Object.entries(WEIGHTS).map(([key, weight]) => ({ arbitrary: fc.constant(key), weight })));
  const counts = { user: 0, sealwax: 0 };
  const property = fc.property(fc.array(fc.tuple(name, fc.nat(5)), { maxLength: 80, size: "max" }), (steps) => {
    const world = new World();
    for (const [step, n] of steps) world.steps[step](n);
    for (const { by, mail, to, isSubjectChanged, hasFile, shown, shownTo, sends } of world.sent) {
      counts[by]++;
      expect([mail, to, isSubjectChanged, hasFile]).toEqual([{ draft: shown, to: shownTo }, shownTo, false, true]);
      if (by === "sealwax") expect(sends).toBe(true);
    }
    const pressed = world.sent.filter(({ by }) => by === "sealwax").map(({ attempt }) => attempt);
    expect(pressed).toEqual([...new Set(pressed)]);
  });
  fc.assert(property, { seed: 16, numRuns: 8000 });
  // Holding back every mail would pass too.
  expect(Math.min(counts.user, counts.sealwax)).toBeGreaterThan(100);
});
