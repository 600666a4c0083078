// The run: each stage's result and a player for it, or two programs side by side.

function showRun({ stages, report, input, against }) {
  $("no-run").hidden = Boolean(report);
  $("run-list").hidden = !report || Boolean(against);
  if (!report) return $("no-run");
  if (against) return showBoth(stages, report, input);

  // A module that is only shown has not been run.
  stages = stages.slice(0, report.programs.length);
  const item = (stage, index) => {
    const { status, output, ending } = report.programs[index];
    const text = ending === null ? `${stage.title} cannot be run on this machine` : output.slice(0, 300) + (ending === "normal" ? "" : ending);
    return make("div", "", make("small", status, status), stage.title, make("pre", "", text));
  };
  const player = new Player($("view-run"), input);
  const [linkedStage, linkedStep] = linkedPlace("run");
  const first = Math.max(0, stages.findIndex((stage) => stage.name === linkedStage));
  player.onMove = () => setAddress("run", player.stage.name, player.position);
  chooser($("run-list"), stages.map(item), (index) => player.load(stages[index], report.programs[index]), first);
  player.go(Number(linkedStep) || 0);
  $("view-run").addEventListener("keydown", (event) => player.press(event));
  return $("run-list");
}

function showBoth(stages, report, input) {
  const linkedSteps = linkedPlace("run").map(Number);
  // Both must have their final width before either scrolls to its line.
  const players = stages.map(() => new Player($("view-run"), input));
  players.forEach((player, index) => {
    player.load(stages[index], report.programs[index], Number.isInteger(linkedSteps[index]) ? linkedSteps[index] : undefined);
    player.onMove = () => setAddress("run", ...players.map((own) => own.position));
    player.element.addEventListener("keydown", (event) => player.press(event));
  });
  return players[1].part("code");
}
