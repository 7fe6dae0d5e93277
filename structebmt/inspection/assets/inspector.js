// Makes every .structebmt-pair of a page respond, including those that are added later.
(() => {
  "use strict";
  // A notebook runs this once for each cell, and one set of listeners must serve them all.
  if (window.structebmtInspector) return;
  window.structebmtInspector = true;

  const SIDES = ["ja", "en"];
  const MOST_PATHS = 4; // lit at once; more would cover the whole tree

  const sum = (values) => values.reduce((total, value) => total + value, 0);
  const byStrength = (a, b) => Math.abs(b.score) - Math.abs(a.score);
  const kindOf = (edge) => (edge.score > 0 ? "support" : "conflict");

  function signed(value, digits = 2) {
    const size = Math.abs(value).toFixed(digits);
    return Number(size) ? (value > 0 ? "+" : "-") + size : size;
  }

  function svgPath(route, style) {
    const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
    path.setAttribute("d", route);
    path.setAttribute("class", style);
    return path;
  }

  function element(name, textContent, className = "") {
    return Object.assign(document.createElement(name), { textContent, className });
  }

  /** Which candidates are on, and the numbers that follow from that. */
  class Choice {
    constructor(data) {
      this.data = data;
      this.all = data.candidates.map((_, c) => c);
      this.reset();
      this.firstObjective = this.totals().objective;
    }

    reset() {
      this.on = this.data.candidates.map((candidate) => candidate.kept);
    }

    get changed() {
      return this.data.candidates.some((candidate, c) => candidate.kept !== this.on[c]);
    }

    edge(first, second) {
      const { candidates, bands, scores } = this.data;
      const distances = SIDES.map(
        (side) => this.data[side].distances[candidates[first][side]][candidates[second][side]],
      );
      const cell = distances.map((distance) => bands.findLastIndex((least) => least <= distance));
      return { first, second, distances, cell, score: scores[cell[0]][cell[1]] };
    }

    /** From one candidate to all the others that are on. */
    edges(c) {
      return this.all.filter((other) => other !== c && this.on[other]).map((o) => this.edge(c, o));
    }

    /** Those of its edges that are worth showing, the strongest first. */
    ties(c) {
      return this.edges(c).filter((e) => Math.abs(e.score) >= this.data.slight).sort(byStrength);
    }

    consistency(c) {
      return sum(this.edges(c).map((edge) => edge.score));
    }

    totals() {
      const kept = this.all.filter((c) => this.on[c]);
      const between = sum(kept.map((c) => this.consistency(c))) / 2;
      const pairs = (kept.length * (kept.length - 1)) / 2;
      const weights = sum(kept.map((c) => this.data.candidates[c].weight));
      return { kept: kept.length, objective: weights + between, score: pairs ? between / pairs : 0 };
    }

    /** The nodes whose branches join an edge's two candidates in one tree. */
    path(edge, side) {
      const [up, down] = [edge.first, edge.second].map((c) => {
        const { parents } = this.data[side];
        const line = [];
        for (let n = this.data.candidates[c][side]; n !== null; n = parents[n]) line.push(n);
        return line;
      });
      return [...up, ...down].filter((n) => up.includes(n) !== down.includes(n));
    }
  }

  /** The elements of one pair. */
  class Inspector {
    constructor(root) {
      this.root = root;
      this.choice = new Choice(JSON.parse(root.dataset.pair));
      this.hint = this.one(".readout").textContent;
      this.pointed = null; // a candidate
      this.singled = null; // the index of one of its ties
      // The tip says what they say, without the wait.
      for (const part of this.every("[role=switch]")) {
        part.setAttribute("aria-label", part.querySelector("title").textContent);
        part.querySelector("title").remove();
      }
    }

    one(selector) {
      return this.root.querySelector(selector);
    }

    every(selector) {
      return [...this.root.querySelectorAll(selector)];
    }

    point(c, singled = null) {
      if (c === this.pointed && singled === this.singled) return;
      [this.pointed, this.singled] = [c, singled];
      this.showPointed();
    }

    /** Puts the verdict on the pointed candidate beside a place in the window. */
    showTip(x, y) {
      const [tip, c] = [this.one(".tip"), this.pointed];
      const [name, evidence, , , verdict] = this.words(c);
      const isSwitched = this.choice.on[c] !== this.choice.data.candidates[c].kept;
      const switched = `Switched ${this.choice.on[c] ? "on" : "off"} by you. It was `;
      tip.replaceChildren(
        element("b", name),
        element("span", (isSwitched ? switched : "") + verdict),
        element("small", evidence),
      );
      tip.hidden = false;
      const frame = this.root.getBoundingClientRect();
      const isLow = y + 20 + tip.offsetHeight > innerHeight;
      const left = Math.min(x + 14 - frame.left, frame.width - tip.offsetWidth);
      tip.style.left = `${Math.max(0, left)}px`;
      tip.style.top = `${y - frame.top + (isLow ? -16 - tip.offsetHeight : 20)}px`;
    }

    /** Its name, evidence, weight, consistency and verdict, as the table has them. */
    words(c) {
      const { cells } = this.one(`tr[data-candidate="${c}"]`);
      const [, ja, en, ...rest] = [...cells].map((cell) => cell.textContent);
      return [`#${c} ${ja} = ${en}`, ...rest];
    }

    /** Gives way to the same pair as it is aligned without consistency, or with it again. */
    flip() {
      const other = (this.other ??= this.one("template").content.firstElementChild);
      this.point(null);
      this.root.replaceWith(other);
      inspectorOf(other).other = this.root;
      other.querySelector("[data-action=flip]").focus({ preventScroll: true });
    }

    thin(button) {
      button.setAttribute("aria-pressed", !this.root.classList.toggle("thinned"));
    }

    /** Singles out the next or the previous tie; after the last come all of them again. */
    step(by) {
      const stops = this.choice.ties(this.pointed).length + 1;
      const stop = ((this.singled ?? -1) + 1 + by + stops) % stops;
      this.point(this.pointed, stop ? stop - 1 : null);
    }

    toggle(c) {
      this.choice.on[c] = !this.choice.on[c];
      [this.pointed, this.singled] = [c, null];
      this.showChoice();
    }

    reset() {
      this.choice.reset();
      [this.pointed, this.singled] = [null, null];
      this.showChoice();
    }

    showChoice() {
      const { choice } = this;
      for (const part of this.every("[data-candidate]")) {
        const c = Number(part.dataset.candidate);
        part.classList.toggle("on", choice.on[c]);
        part.classList.toggle("off", !choice.on[c]);
        if (part.matches("[role=switch]")) part.setAttribute("aria-checked", choice.on[c]);
        if (part.matches("tr")) {
          part.querySelector("input").checked = choice.on[c];
          part.querySelector("[data-consistency]").textContent = signed(choice.consistency(c));
        }
      }
      this.showTotals();
      this.showPointed();
    }

    showTotals() {
      const { data, changed, all, firstObjective } = this.choice;
      const totals = this.choice.totals();
      // The page has rounded terms, so changes are added to the aligner's own objective.
      const gain = totals.objective - firstObjective;
      const score = changed ? totals.score : data.score;
      const show = (name, value, change) => {
        this.one(`[data-figure=${name}]`).textContent = value;
        this.one(`[data-change=${name}]`).textContent = changed && change ? ` (${change})` : "";
      };
      show("objective", (data.objective + gain).toFixed(2), signed(gain));
      show("score", signed(score, 3), signed(score - data.score, 3));
      show("kept", `${totals.kept} of ${all.length}`);
      this.one("[data-reset]").disabled = !changed;
    }

    showPointed() {
      const c = this.pointed;
      for (const part of this.every(".lit, .tied")) part.classList.remove("lit", "tied");
      for (const layer of this.every(".paths")) layer.replaceChildren();
      this.root.classList.toggle("pointing", c !== null);
      if (c === null) {
        this.one(".tip").hidden = true;
        this.one(".readout").textContent = this.hint;
        this.showChords(this.tellingEdges());
        return;
      }
      const ties = this.choice.ties(c);
      const traced = this.singled === null ? ties.slice(0, MOST_PATHS) : [ties[this.singled]];
      this.showChords(this.singled === null ? ties : traced);
      this.mark(c, "lit");
      for (const tie of ties) {
        this.one(`[data-ring] [data-candidate="${tie.second}"]`).classList.add("tied");
      }
      for (const tie of [...traced].reverse()) this.trace(tie);
      this.showReadout(c, ties);
    }

    mark(c, style) {
      const candidate = this.choice.data.candidates[c];
      const nodes = SIDES.map((side) => `[data-side=${side}] [data-node="${candidate[side]}"]`);
      const parts = this.every([`[data-candidate="${c}"]`, ...nodes].join());
      for (const part of parts) part.classList.add(style);
    }

    trace(tie) {
      this.mark(tie.second, "tied");
      this.one(`[data-cell="${tie.cell.join(" ")}"]`).classList.add("lit");
      for (const side of SIDES) {
        for (const n of this.choice.path(tie, side)) {
          const branch = this.one(`[data-side=${side}] [data-branch="${n}"]`); // A root has none.
          if (!branch) continue;
          // The blank stroke keeps a path below from filling the gaps of a dashed one.
          const strokes = ["under", kindOf(tie)].map((style) =>
            svgPath(branch.getAttribute("d"), `route ${style}`),
          );
          this.one(`[data-side=${side}] .paths`).append(...strokes);
        }
      }
    }

    showReadout(c, ties) {
      const [name, evidence, weight, consistency, verdict] = this.words(c);
      const start = Math.max(0, (this.singled ?? 0) - MOST_PATHS + 1);
      const listed = ties.slice(start, start + MOST_PATHS).map((tie, index) => {
        const words = `${this.words(tie.second)[0]} ${kindOf(tie)} ${signed(tie.score)}`;
        const chip = element("span", `${words} at (${tie.distances.join(", ")})`, "tie");
        chip.classList.add(kindOf(tie));
        chip.classList.toggle("lit", start + index === this.singled);
        chip.dataset.tie = start + index;
        return chip;
      });
      const unlisted = ties.length - listed.length;
      this.one(".readout").replaceChildren(
        element("b", name),
        ` · ${verdict.split(":")[0]} · ${evidence} · weight ${weight} · consistency ${consistency}`,
        document.createElement("br"),
        ties.length ? "Edges, with Japanese and English distance: " : "No support or conflict.",
        ...listed,
        unlisted ? `and ${unlisted} more` : "",
      );
    }

    /** As in drawing/ring.py, but for the candidates that are on now. */
    tellingEdges() {
      const { choice } = this;
      const between = choice.all
        .filter((c) => choice.on[c])
        .flatMap((c) => choice.ties(c).filter((tie) => tie.second > c));
      const defeats = choice.all
        .filter((c) => !choice.on[c])
        .flatMap((c) => choice.ties(c).find((tie) => tie.score < 0) ?? []);
      return [...between.sort(byStrength).slice(0, choice.data.mostEdges), ...defeats];
    }

    showChords(edges) {
      this.one(".chords")?.replaceChildren(...edges.map((edge) => this.chord(edge)).reverse());
    }

    chord(edge) {
      const middle = Number(this.one("[data-ring]").dataset.ring);
      const [from, to] = [edge.first, edge.second].map((c) => {
        const disc = this.one(`[data-ring] [data-candidate="${c}"] .disc`);
        return [disc.cx.baseVal.value, disc.cy.baseVal.value];
      });
      const bend = from.map((start, axis) => 0.3 * (start + to[axis]) + 0.4 * middle);
      const chord = svgPath(`M${from}Q${bend} ${to}`, `chord ${kindOf(edge)}`);
      chord.classList.toggle("lost", this.pointed === null && !this.choice.on[edge.first]);
      chord.setAttribute("stroke-width", 0.4 + 2.6 * Math.min(Math.abs(edge.score), 1));
      return chord;
    }
  }

  const inspectors = new WeakMap();

  function inspectorOf(root) {
    if (!inspectors.has(root)) inspectors.set(root, new Inspector(root));
    return inspectors.get(root);
  }

  /** Calls `handle` with the inspector, the candidate (or null) and the event. */
  function listen(type, handle) {
    const listener = (event) => {
      const root = event.target.closest?.(".structebmt-pair");
      if (!root) return;
      const part = event.target.closest("[data-candidate]");
      handle(inspectorOf(root), part && Number(part.dataset.candidate), event);
    };
    // While capturing, so that it comes before a notebook's own shortcuts.
    document.addEventListener(type, listener, true);
  }

  // Not pointerover, which also fires when a key scrolls the page under a resting pointer.
  listen("pointermove", (inspector, c, { target, clientX, clientY }) => {
    if (target.dataset.tie) inspector.point(inspector.pointed, Number(target.dataset.tie));
    else if (c !== null) inspector.point(c);
    if (c !== null && target.closest("svg")) inspector.showTip(clientX, clientY);
    else inspector.one(".tip").hidden = true;
  });
  listen("pointerleave", (inspector, _, { target }) => {
    if (target === inspector.root) inspector.point(null);
  });
  listen("focusin", (inspector, c, { target }) => {
    inspector.point(c);
    if (!target.matches("[role=switch]")) return;
    // The browser has yet to scroll to it.
    target.scrollIntoView({ block: "nearest", inline: "nearest" });
    const { right, bottom } = target.getBoundingClientRect();
    inspector.showTip(right - 8, bottom - 8);
  });
  listen("focusout", (inspector, _, { relatedTarget }) => {
    if (!inspector.root.contains(relatedTarget)) inspector.point(null);
  });

  listen("click", (inspector, c, { target, clientX, clientY }) => {
    if (target.matches("[data-reset]")) inspector.reset();
    else if (target.dataset.action === "flip") inspector.flip();
    else if (target.dataset.action === "thin") inspector.thin(target);
    else if (c === null) inspector.point(null);
    else if (target.matches("input") || target.closest("svg")) inspector.toggle(c);
    if (c !== null && target.closest("svg")) inspector.showTip(clientX, clientY);
  });

  listen("keydown", (inspector, c, event) => {
    if (c === null || event.altKey || event.ctrlKey || event.metaKey) return;
    const { key, target } = event;
    const onCheckbox = target.matches("input");
    if (key === "ArrowUp" || key === "ArrowDown") {
      const switches = inspector.every(onCheckbox ? "input" : "[role=switch]");
      const drawn = switches.filter((it) => it === target || it.getBoundingClientRect().width);
      drawn.at((drawn.indexOf(target) + (key === "ArrowUp" ? -1 : 1)) % drawn.length).focus();
    } else if (key === "ArrowLeft" || key === "ArrowRight") {
      if (inspector.pointed !== c) inspector.point(c);
      inspector.step(key === "ArrowLeft" ? -1 : 1);
    } else if (key === "Escape") {
      inspector.point(null);
    } else if ((key === " " && !onCheckbox) || (key === "Enter" && !event.shiftKey)) {
      inspector.toggle(c);
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  });
})();
