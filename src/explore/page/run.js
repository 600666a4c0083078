// Each stage's result, and stepping back and forth through its recorded run.

function showRun({ stages, report, input }) {
  $("no-run").hidden = Boolean(report);
  $("run-list").hidden = $("player").hidden = !report;
  if (!report) return $("no-run");
  $("run-input").textContent = input || "(none)";
  let stage, result, listing, marked;
  let position = 0;

  const item = (own, index) => {
    const { status, output, ending } = report.programs[index];
    const text = ending === null ? "C cannot be compiled on this machine" : output.slice(0, 300) + (ending === "normal" ? "" : ending);
    return make("div", "", make("small", status, status), own.title, make("pre", "", text));
  };

  // The variables after some steps. A call starts with its own copies of its procedure's locals.
  function variables(steps) {
    const globals = new Map();
    const frames = [];
    for (const [, , procedure, depth, , changes] of steps) {
      frames.length = depth + 1;
      if (frames[depth]?.procedure !== procedure) frames[depth] = { procedure, values: new Map() };
      const owns = (frame, name) => frame && Object.hasOwn(stage.run.locals, frame.procedure) && stage.run.locals[frame.procedure].includes(name.split("[")[0]);
      for (const [name, value] of changes) {
        const owner = (stage.name === "navi" ? frames : frames.slice(-1)).findLast((frame) => owns(frame, name));
        (owner?.values ?? globals).set(name, value);
      }
    }
    const changed = new Set(steps.at(-1)?.[5].map(([name]) => name));
    const row = ([name, value]) => make("div", changed.has(name) ? "changed" : "", `${name} = ${value}`);
    const calls = frames.filter((frame) => frame?.values.size).slice(-6).reverse();
    const own = calls.flatMap((frame, outward) => {
      const rows = [...frame.values].map(row);
      if (outward) rows.forEach((element) => element.classList.remove("changed"));
      return [make("div", "comment", `in ${frame.procedure}`), ...rows];
    });
    return [...own, ...(own.length && globals.size ? [make("div", "comment", "global")] : []), ...[...globals].slice(-300).map(row)];
  }

  // The text is `sb=0 fp=3 in=0 sp=5 [7 | fp:0 ret:4 20]`, where a bar opens a frame.
  function stack(text) {
    const [registers, cells] = text.slice(0, -1).split(" [");
    const cell = (word) => make("div", `cell${word.includes(":") ? " link" : ""}${word[0] === "|" ? " frame" : ""}`, word.replace("|", "").replace(":", ": "));
    return [make("div", "registers", registers), ...cells.replaceAll("| ", "|").split(" ").filter(Boolean).reverse().map(cell)];
  }

  function go(to) {
    const steps = stage.run?.steps ?? [];
    position = Math.max(0, Math.min(steps.length, to));
    const [line, text, procedure, , printed, , cells] = steps[position - 1] ?? [];
    const isOver = position === steps.length && !stage.run?.partial;
    marked?.classList.remove("chosen");
    marked = position ? listing.open(line) : null;
    if (marked) {
      marked.classList.add("chosen");
      listing.reveal(marked);
    }
    Object.assign($("step-slider"), { max: steps.length, value: position, disabled: !steps.length });
    const more = stage.run?.partial ? ` recorded, of ${stage.run.cut ? "over " : ""}${stage.run.total}` : "";
    $("step-count").textContent = stage.run ? `step ${position} of ${steps.length}${more}` : "compiled C has no steps";
    $("run-step").replaceChildren(...(position ? [highlighted(text, stage.name), make("span", "comment", `  in ${procedure}`)] : [stage.run ? "Press → to start." : "(none)"]));
    $("state-title").textContent = stage.name === "nas" ? "Registers and stack, top first" : "Variables";
    $("run-state").replaceChildren(...(cells ? stack(cells) : variables(steps.slice(0, position))));
    const output = new TextEncoder().encode(result.output ?? "").slice(0, isOver ? undefined : (printed ?? 0));
    $("run-output").replaceChildren(new TextDecoder().decode(output), make("span", "comment", isOver && result.ending ? `(ends: ${result.ending})` : ""));
  }

  chooser($("run-list"), stages.map(item), (index) => {
    [stage, result] = [stages[index], report.programs[index]];
    listing = new Listing($("run-code"), stage);
    go(0);
  });
  const moves = { first: () => 0, back: () => position - 1, next: () => position + 1, last: () => Infinity };
  Object.entries(moves).forEach(([name, to]) => $(`step-${name}`).addEventListener("click", () => go(to())));
  $("step-slider").addEventListener("input", (event) => go(Number(event.target.value)));
  $("view-run").addEventListener("keydown", (event) => {
    const to = { Home: moves.first, ArrowLeft: moves.back, ArrowRight: moves.next, End: moves.last }[event.key];
    if (!to) return;
    event.preventDefault();
    go(to());
  });
  return $("run-list");
}
