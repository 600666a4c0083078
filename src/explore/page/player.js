// Steps back and forth through one program's recorded run.

class Player {
  constructor(parent, input) {
    this.element = parent.appendChild($("player").content.firstElementChild.cloneNode(true));
    this.part("input").textContent = input || "(none)";
    this.onMove = () => {};
    const moves = { first: () => 0, back: () => this.position - 1, next: () => this.position + 1, last: () => Infinity };
    for (const [name, to] of Object.entries(moves)) {
      this.part(name).addEventListener("click", () => this.go(to()));
    }
    this.keys = { Home: moves.first, ArrowLeft: moves.back, ArrowRight: moves.next, End: moves.last };
    this.part("slider").addEventListener("input", (event) => this.go(Number(event.target.value)));
  }

  part(name) {
    return this.element.querySelector(`[data-part=${name}]`);
  }

  press(event) {
    const to = this.keys[event.key];
    if (!to) return;
    event.preventDefault();
    this.go(to());
  }

  load(stage, result, position = stage.run?.start ?? 0) {
    this.stage = stage;
    this.result = result;
    this.part("title").textContent = stage.title;
    this.listing = new Listing(this.part("code"), stage);
    this.go(position);
  }

  go(to) {
    const { run, name } = this.stage;
    const steps = run?.steps ?? [];
    this.position = Math.max(0, Math.min(steps.length, to));
    const step = steps[this.position - 1];
    this.marked?.classList.remove("chosen");
    this.marked = step && this.listing.open(step.line);
    if (this.marked) {
      this.marked.classList.add("chosen");
      this.listing.reveal(this.marked);
    }
    Object.assign(this.part("slider"), { max: steps.length, value: this.position, disabled: !steps.length });
    this.part("count").textContent = run ? countText(run, this.position) : `${this.stage.title} has no steps`;
    if (step) {
      const effects = step.effects.map((effect) => make("div", "effect", effect));
      this.part("step").replaceChildren(highlighted(step.text, name), make("span", "comment", step.procedure && `  in ${step.procedure}`), ...effects);
    } else {
      this.part("step").replaceChildren(run ? "Press → to start." : "(none)");
    }
    this.part("state").replaceChildren(...variableRows(steps.slice(0, this.position)), ...stackRows(step?.stack, name));
    this.showOutput(step, !run || run.skipped + this.position === run.total);
    this.onMove();
  }

  showOutput(step, isOver) {
    const bytes = new TextEncoder().encode(this.result.output ?? "");
    const text = new TextDecoder().decode(isOver ? bytes : bytes.slice(0, step?.printed ?? 0));
    const ending = isOver && this.result.ending ? `(ends: ${this.result.ending})` : "";
    const output = this.part("output");
    output.replaceChildren(text, make("span", "comment", ending));
    output.scrollTop = output.scrollHeight;
  }
}

function countText(run, position) {
  const whole = `step ${run.skipped + position} of ${run.cut ? "over " : ""}${run.total}`;
  if (run.steps.length === run.total) return whole;
  return `${whole}; ${run.skipped + 1} to ${run.skipped + run.steps.length} are recorded`;
}

// The variables in view after some steps. Those that the last step wrote stand out.
function variableRows(steps) {
  const values = new Map();
  for (const { changes } of steps) {
    for (const [name, value] of changes) {
      if (value === null) values.delete(name);
      else values.set(name, value);
    }
  }
  const rows = [];
  for (const [name, value] of values) {
    const text = `${name} = ${value}`;
    if (!steps.at(-1).effects.includes(text)) {
      rows.push(make("div", "", text));
      continue;
    }
    // In an array, the cell that was written stands between angle brackets.
    const cell = value.startsWith("[") && text.match(/^(.*?[[ ])<(.*)>([,\]].*)$/s);
    rows.push(cell ? make("div", "changed", cell[1], make("mark", "", cell[2]), cell[3]) : make("div", "changed", text));
  }
  return rows;
}

// NAS's stack is given as `sb=0 fp=3 in=0 sp=5 [7 | fp:0 ret:4 20]`, where a bar opens a frame.
function stackRows(text, language) {
  if (!text) return [];
  if (language !== "nas") return [make("div", "stack", text)];
  const [registers, cells] = text.slice(0, -1).split(" [");
  const rows = [make("h3", "", "Stack, top first"), make("div", "registers", registers)];
  const [sb, fp, , sp] = registers.match(/-?\d+/g).map(Number);
  const words = cells.replaceAll("| ", "|").split(" ").filter(Boolean).reverse();
  // The frame starts at its links. In the 2011 form, the lowest of them says where the arguments under it start.
  const savedTop = words[sp - fp + 2]?.match(/^\|sp:(\d+)/);
  const frameStart = fp === sb ? Infinity : savedTop ? Number(savedTop[1]) : fp - 2;
  words.forEach((word, fromTop) => {
    const address = sp - 1 - fromTop;
    const place = address >= frameStart ? `fp[${address - fp}]` : `sb[${address - sb}]`;
    const labels = word === "…" ? [] : [make("span", "address", address), make("span", "place", place)];
    const cell = make("div", "cell", ...labels, word.replace("|", "").replace(":", ": "));
    cell.classList.toggle("link", word.includes(":"));
    cell.classList.toggle("frame", word.startsWith("|"));
    rows.push(cell);
  });
  return rows;
}
