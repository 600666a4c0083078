// All stages side by side. A line lights up what it came from and what it became.

const COLOURS = 6;

// Gives each line the colour of the source line that it came from. Neighbours differ, and a line that
// became nothing has none.
function colourLines(stages) {
  const used = new Set(stages.filter((stage) => stage.from === 0).flatMap((stage) => stage.parents));
  let count = 0;
  stages[0].colours = stages[0].lines.map((_, line) => (used.has(line) ? count++ % COLOURS : -1));
  for (let index = 1; index < stages.length; index++) {
    stages[index].colours = stages[index].parents.map((parent) => stages[stages[index].from].colours[parent] ?? -1);
  }
}

function showStages(data) {
  // A stage is made from the one before it, unless it names another.
  const stages = data.stages.map((stage, index) => ({ from: index - 1, ...stage }));
  colourLines(stages);
  // For each stage, its lines by the line that they came from.
  const children = stages.map((stage) => {
    const lists = stages[stage.from]?.lines.map(() => []);
    stage.parents.forEach((parent, line) => lists[parent]?.push(line));
    return lists;
  });
  const columns = [];
  const listings = stages.map(addColumn);
  let lit = [];
  let cursor = null;
  let isHeld = false;

  function addColumn(stage, index) {
    const code = make("div", "code");
    const column = make("div", "column", make("h2", "", stage.title, make("small", "", `${stage.lines.length} lines`)), code);
    column.style.setProperty("--share", { navi: 10, tac: 9, nac: 10, nas: 11, c: 13, v: 16 }[stage.name]);
    column.dataset.stage = stage.name;
    code.tabIndex = 0;
    code.setAttribute("aria-label", stage.title);
    const lineAt = (event) => Number(event.target.closest(".line")?.dataset.line ?? NaN);
    // Not `mouseover`: that also fires when a column scrolls under a resting pointer.
    code.addEventListener("mousemove", (event) => isHeld || follow(index, lineAt(event)));
    code.addEventListener("click", (event) => {
      isHeld = !(isHeld && cursor?.stage === index && cursor.line === lineAt(event)) && !Number.isNaN(lineAt(event));
      follow(index, lineAt(event));
      setAddress("stages", ...(isHeld ? [stage.name, cursor.line + 1] : []));
    });
    code.addEventListener("keydown", (event) => move(index, event));
    $("columns").append(column);
    columns.push(column);

    const box = Object.assign(make("input"), { type: "checkbox", checked: true });
    box.addEventListener("change", () => (column.hidden = !box.checked));
    $("shown").append(make("label", "", box, ` ${stage.title}`));
    return new Listing(code, stage);
  }

  // A C statement stands for the NAS line that ends it, and for those just above that it took in.
  const isTakenIn = (index, line) =>
    stages[index].name === "nas" && children[index + 1]?.[line]?.length === 0 && stages[index].parents[line] === stages[index].parents[line + 1];

  function statement(index, line) {
    let [first, last] = [line, line];
    while (last - line < 8 && isTakenIn(index, last)) last++;
    while (line - first < 8 && isTakenIn(index, first - 1)) first--;
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  }

  // The lines of each stage that belong with one line.
  function related(stage, line) {
    const lines = stages.map(() => null);
    lines[stage] = [line];
    for (let index = stage; index > 0; index = stages[index].from) {
      const { from, parents } = stages[index];
      const origins = lines[index].map((own) => parents[own]).filter((parent) => parent >= 0);
      lines[from] = [...new Set(origins.flatMap((parent) => statement(from, parent)))];
    }
    stages.forEach(({ from }, index) => {
      lines[index] ??= [...new Set(lines[from].flatMap((own) => statement(from, own)))].flatMap((own) => children[index][own] ?? []).sort((a, b) => a - b);
    });
    return lines;
  }

  function follow(stage, line) {
    if (Number.isNaN(line) || (cursor?.stage === stage && cursor.line === line)) return;
    cursor = { stage, line };
    lit.forEach((row) => row.classList.remove("linked", "chosen"));
    lit = related(stage, line).flatMap((lines, index) => {
      const rows = lines.map((own) => listings[index].rows[own]).filter(Boolean);
      rows.forEach((row) => row.classList.add(index === stage ? "chosen" : "linked"));
      if (index !== stage && rows.length) listings[index].reveal(rows[0], rows.at(-1));
      return rows;
    });
  }

  function move(stage, event) {
    let line = cursor?.stage === stage ? cursor.line : -1;
    const last = stages[stage].lines.length - 1;
    const down = { ArrowDown: 1, ArrowUp: -1, PageDown: 20, PageUp: -20, End: last + 1, Home: -last - 1 }[event.key];
    const across = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (event.key === "Escape") isHeld = false;
    if (down) {
      const step = Math.sign(down);
      let next = Math.max(0, Math.min(last, line + down));
      while (next >= 0 && next <= last && !listings[stage].isShown(next)) next += step;
      line = next >= 0 && next <= last ? next : line;
    } else if (across) {
      let next = stage + across;
      while (columns[next]?.hidden) next += across;
      if (!columns[next]) return;
      const first = stages[next].lines.findIndex((_, own) => listings[next].isShown(own));
      line = (line < 0 ? undefined : related(stage, line)[next][0]) ?? first;
      stage = next;
      listings[stage].element.focus();
    } else {
      return;
    }
    event.preventDefault();
    if (line < 0) return;
    listings[stage].reveal(listings[stage].open(line));
    follow(stage, line);
    setAddress("stages", stages[stage].name, line + 1);
  }

  $("notes").addEventListener("change", (event) => $("columns").classList.toggle("notes", event.target.checked));
  const [linkedName, linkedLine] = linkedPlace("stages");
  const linked = stages.findIndex((stage) => stage.name === linkedName);
  if (stages[linked]?.lines[linkedLine - 1] !== undefined) {
    isHeld = true;
    listings[linked].reveal(listings[linked].open(linkedLine - 1));
    follow(linked, linkedLine - 1);
  }
  return listings[Math.max(0, linked)].element;
}
