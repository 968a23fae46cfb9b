// Asks Python about a scene that is still moving. One request is on its way at a time, so the
// answers keep up however slow they are.

/** @typedef {{regions?: Regions, verdict?: Judged, mistake?: string}} MapDraft */
const DRAFT_PAUSE = 50; // Milliseconds from one request to the next. More would only heat the server.

/** @param {object} question @returns {Promise<MapDraft>} It is empty if no answer comes. */
async function askDraft(question) {
  const stop = new AbortController(), limit = setTimeout(() => stop.abort(), 20_000);
  const request = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(question), signal: stop.signal };
  return fetch("map/draft", request).then((reply) => reply.json()).catch(() => ({})).finally(() => clearTimeout(limit));
}

class Drafts {
  /** When the first move came that each part does not cover; 0 if it covers all. */
  behind = { verdict: 0, regions: 0 };
  /** The same for the moves since the last request. */
  unasked = { verdict: 0, regions: 0 };
  busy = false;
  /** Counts the times that the page itself has answered. */
  epoch = 0;

  /** @param {() => object} question @param {(draft: MapDraft) => void} answered */
  constructor(question, answered) {
    this.question = question;
    this.answered = answered;
  }

  /** @param {boolean} reshaped Whether more than the point has moved. */
  moved(reshaped) {
    for (const since of [this.behind, this.unasked]) {
      since.verdict ||= performance.now();
      if (reshaped) since.regions ||= performance.now();
    }
    this.ask();
  }

  settled() {
    [this.behind, this.unasked] = [{ verdict: 0, regions: 0 }, { verdict: 0, regions: 0 }];
    this.epoch++;
  }

  async ask() {
    if (this.busy) return;
    const { epoch } = this, question = { ...this.question(), regions: this.behind.regions > 0 };
    [this.busy, this.unasked] = [true, { verdict: 0, regions: 0 }];
    const pause = new Promise((resolve) => setTimeout(resolve, DRAFT_PAUSE));
    // Without an answer the map stays marked as behind, until the page answers the drop.
    const draft = await askDraft(question);
    if (epoch === this.epoch) {
      if (draft.regions) this.behind.regions = this.unasked.regions;
      if (draft.verdict) this.behind.verdict = this.unasked.verdict;
      this.answered(draft);
    }
    await pause;
    this.busy = false;
    if (this.unasked.verdict || (draft.regions && this.behind.verdict)) this.ask();
  }
}
