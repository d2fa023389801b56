// Steps through each replay on the page. A replay is an element of class "replay" that holds its
// JSON. All text goes into the page as text nodes, never as markup.
"use strict";
(() => {
  const longestPath = 12;
  const mostArrays = 16;
  const mostCells = {bits: 128, other: 48};  // of a larger array, only the cells in use are drawn
  const sources = new Map();  // a page gives the text of each file once

  function element(tag, attributes, ...children) {
    const made = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    made.append(...children);
    return made;
  }

  const unseen = (text) => element("span", {class: "replay-unseen"}, text);
  const label = (text) => element("p", {class: "replay-label"}, text);

  // scrollIntoView would move the whole page too.
  function centre(box, child) {
    box.scrollTop = child.offsetTop - (box.clientHeight - child.offsetHeight) / 2;
  }

  // The first step of each call.
  function callStarts(steps) {
    const starts = (step, i) => i === 0 || step.kind === "call" ||
        (step.kind !== "failure" && step.call !== steps[i - 1].call);
    return [...steps.keys()].filter((i) => starts(steps[i], i));
  }

  // The arrays that exist after step `at`: for each id, a map from index to contents.
  function contentsAt(replay, at) {
    const made = new Set(replay.steps.filter((s) => s.kind === "make").map((s) => s.array));
    const live = new Map(replay.arrays.filter((a) => !made.has(a.id)).map((a) => [a.id, new Map()]));
    for (const step of replay.steps.slice(0, at + 1)) {
      if (step.kind === "make") live.set(step.array, new Map());
      if (step.kind === "drop") live.delete(step.array);
      for (const [index, text] of Object.entries(step.cells ?? {})) {
        live.get(step.array)?.set(Number(index), String(text));
      }
    }
    return live;
  }

  const touchesCell = (step) => step.array !== undefined && step.index !== undefined;

  // The cells that these steps go to, in order: the probe or eviction path.
  function pathOf(steps) {
    const path = [];
    for (const step of steps.filter(touchesCell)) {
      const last = path[path.length - 1];
      if (last?.array !== step.array || last?.index !== step.index) {
        path.push({array: step.array, index: step.index, order: path.length + 1, written: false});
      }
      if (step.kind === "write") path[path.length - 1].written = true;
    }
    return path;
  }

  function pathText(path, arrays) {
    if (path.length === 0) return "No cell used yet in this call.";
    const several = new Set(path.map((visit) => visit.array)).size > 1;
    const name = (visit) => arrays.find((a) => a.id === visit.array)?.name ?? "";
    const stops = path.slice(-longestPath).map((visit, i, shown) => {
      const where = several && visit.array !== shown[i - 1]?.array ? `${name(visit)}: ` : "";
      // A line breaks between stops, and not inside one.
      return `${where}${visit.index}${visit.written ? " (written)" : ""}`.replace(/ /g, "\u00a0");
    });
    return `Path of this call: ${path.length > longestPath ? "… → " : ""}${stops.join(" → ")}`;
  }

  function indicesToDraw(array, cells, visits) {
    const most = mostCells[array.kind] ?? mostCells.other;
    if (array.size <= most) return [...Array(array.size).keys()];
    const filled = [...cells.keys()].filter((index) => cells.get(index) !== "");
    const wanted = new Set([...visits.map((visit) => visit.index).reverse(), ...filled.reverse()]);
    return [...wanted].slice(0, most).sort((a, b) => a - b);
  }

  function drawContents(kind, text) {
    if (text === "") {
      return kind === "bits" ? ["0"] : [element("span", {"aria-hidden": true}, "·"), unseen("empty")];
    }
    if (kind !== "chains") return [text];
    return text.split(", ").flatMap((node, i) =>
      [i > 0 ? " — " : "", element("span", {class: "replay-node"}, node)]);
  }

  function drawCell(kind, index, text, visits, isNow) {
    const cell = element("li", {class: "replay-cell"},
        element("span", {class: "replay-index"}, index, unseen(":")),
        element("span", {class: "replay-holds"}, ...drawContents(kind, text)));
    cell.classList.toggle("empty", text === "");
    cell.classList.toggle("now", isNow);
    if (visits.length === 0) return cell;
    cell.classList.add(visits.some((visit) => visit.written) ? "write" : "read");
    const orders = visits.slice(-2).map((visit) => visit.order).join(", ");
    cell.append(element("span", {class: "replay-order"}, unseen("stop on the path: "), orders));
    return cell;
  }

  function drawArray(array, cells, path, step) {
    const visits = path.filter((visit) => visit.array === array.id);
    const list = element("ol", {"aria-label": array.name});
    const gap = () => element("li", {class: "replay-gap"}, "…");
    let next = 0;
    for (const index of indicesToDraw(array, cells, visits)) {
      if (index > next) list.append(gap());
      list.append(drawCell(array.kind, index, cells.get(index) ?? "",
                           visits.filter((visit) => visit.index === index),
                           step.array === array.id && step.index === index));
      next = index + 1;
    }
    if (next < array.size) list.append(gap());
    const kind = ["chains", "bits"].includes(array.kind) ? array.kind : "";
    return element("div", {class: `replay-array ${kind}`},
                   label(`${array.name} (size ${array.size})`), list);
  }

  function drawArrays(replay, at, path) {
    const live = contentsAt(replay, at);
    const arrays = replay.arrays.filter((array) => live.has(array.id));
    if (arrays.length === 0) return [label("There is no storage at this step.")];
    const wanted = [replay.steps[at].array, ...path.map((v) => v.array).reverse(), ...live.keys()];
    const drawn = new Set([...new Set(wanted)].filter((id) => live.has(id)).slice(0, mostArrays));
    const rest = arrays.length - drawn.size;
    return arrays.filter((array) => drawn.has(array.id))
        .map((array) => drawArray(array, live.get(array.id), path, replay.steps[at]))
        .concat(rest > 0 ? [label(`and ${rest} more, not drawn`)] : []);
  }

  class SourcePane {
    constructor(files) {
      this.files = files;
      this.name = label("");
      this.lines = element("div", {class: "replay-source", tabindex: 0, role: "region",
                                   "aria-label": "Your source"});
      this.root = element("div", {}, this.name, this.lines);
      this.root.hidden = files.length === 0;
    }

    // Gives the text of the step's line, if it has one.
    mark(step) {
      const file = this.files[step.file] ?? this.shown ?? this.files[0];
      if (!file) return "";
      if (file !== this.shown) {
        this.shown = file;
        this.name.textContent = file.name;
        const lines = file.text.split(/\r?\n/);
        this.lines.replaceChildren();
        lines.forEach((text, i) => this.lines.append(element(
            "div", {"data-line": i + 1, style: `--indent: ${text.search(/\S|$/)}`}, text)));
      }
      this.lines.querySelector("[aria-current]")?.removeAttribute("aria-current");
      const line = this.lines.children[step.line - 1];
      if (!line) return "";
      line.setAttribute("aria-current", "step");
      centre(this.lines, line);
      return line.textContent.trim();
    }
  }

  class Viewer {
    constructor(replay) {
      this.replay = replay;
      this.last = replay.steps.length - 1;
      this.starts = callStarts(replay.steps);
      this.source = new SourcePane(replay.files);
      this.says = element("p", {class: "replay-says", role: "status"});
      this.path = element("p", {class: "replay-label replay-path"});
      this.arrays = element("div", {class: "replay-arrays", tabindex: 0, role: "region",
                                    "aria-label": "The cells"});
      this.calls = element("div", {class: "replay-calls", role: "group", "aria-label": "Calls"},
          ...this.starts.map((start) => this.button(replay.steps[start].call || "start", () => start)));
      this.root = element("div", {class: "replay-viewer", role: "group", "aria-label": "Replay",
                                  tabindex: -1},
          element("div", {class: "replay-head"}, this.controls(), this.says),
          element("div", {class: "replay-panes"},
                  element("div", {}, this.arrays, this.path), this.source.root),
          label("Go to a call:"), this.calls,
          element("p", {class: "replay-keys"},
                  "Keys: ← and → go by step, Page Up and Page Down by call, Home and End to the ends."));
      this.root.addEventListener("keydown", (event) => this.press(event));
    }

    button(text, target) {
      const button = element("button", {type: "button"}, text);
      button.addEventListener("click", () => this.show(target()));
      return button;
    }

    controls() {
      this.backward = [this.button("Start", () => 0), this.button("Back", () => this.at - 1)];
      this.forward = [this.button("Forward", () => this.at + 1), this.button("End", () => this.last)];
      this.slider = element("input", {type: "range", min: 1, max: this.last + 1, "aria-label": "Step"});
      this.slider.addEventListener("input", () => this.show(this.slider.valueAsNumber - 1));
      this.count = element("span", {class: "replay-count"});
      return element("div", {class: "replay-controls"},
                     ...this.backward, ...this.forward, this.slider, this.count);
    }

    press(event) {
      if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      // A pane keeps the keys that scroll it.
      const inPane = [this.source.lines, this.arrays].includes(event.target);
      if (inPane && !event.key.startsWith("Arrow")) return;
      const target = {
        ArrowLeft: this.at - 1, ArrowRight: this.at + 1, Home: 0, End: this.last,
        PageUp: this.starts.filter((start) => start < this.at).pop() ?? 0,
        PageDown: this.starts.find((start) => start > this.at) ?? this.last,
      }[event.key];
      if (target === undefined) return;
      event.preventDefault();
      this.show(target);
    }

    show(wanted) {
      const at = this.at = Math.max(0, Math.min(this.last, wanted));
      const step = this.replay.steps[at];
      const call = this.starts.filter((start) => start <= at).length - 1;
      const path = pathOf(this.replay.steps.slice(this.starts[call], at + 1));
      this.arrays.replaceChildren(...drawArrays(this.replay, at, path));
      const cell = this.arrays.querySelector(".now") ?? this.arrays.querySelector(".write");
      if (cell) centre(this.arrays, cell);
      this.path.textContent = pathText(path, this.replay.arrays);

      const code = this.source.mark(step);
      const failed = step.kind === "failure";
      const where = [step.call, step.line && `line ${step.line}`].filter(Boolean).join(", ");
      this.says.classList.toggle("failure", failed);
      this.says.replaceChildren(element("b", {}, failed ? "✗ " : "", where), " ",
                                element("span", {}, step.text ?? ""), unseen(code));

      this.slider.value = at + 1;
      this.count.textContent = `Step ${at + 1} of ${this.last + 1}`;
      // Not `disabled`, which would take the keyboard's focus away.
      for (const button of this.backward) button.setAttribute("aria-disabled", at === 0);
      for (const button of this.forward) button.setAttribute("aria-disabled", at === this.last);
      this.calls.querySelector("[aria-current]")?.removeAttribute("aria-current");
      this.calls.children[call].setAttribute("aria-current", "step");
      centre(this.calls, this.calls.children[call]);
    }
  }

  function start(holder) {
    const replay = {files: [], arrays: [], ...JSON.parse(holder.querySelector("script").textContent)};
    for (const file of replay.files) {
      if (file.text !== undefined) sources.set(file.name, file.text);
      file.text = sources.get(file.name) ?? "";
    }
    if (replay.format !== 1 || replay.steps.length === 0) return;
    const viewer = new Viewer(replay);
    viewer.show(0);
    holder.append(viewer.root);
    holder.classList.add("replay-ready");
    // Nothing can be scrolled while it is folded away.
    for (const fold of document.querySelectorAll("details")) {
      if (fold.contains(holder)) fold.addEventListener("toggle", () => viewer.show(viewer.at));
    }
  }

  for (const holder of document.querySelectorAll(".replay")) {
    try {
      start(holder);
    } catch (error) {
      console.error(error);  // its plain pictures stay, and the other replays still start
    }
  }
})();
