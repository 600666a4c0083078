// Control-flow graphs. Blocks stand in the order of the code, so no edge ever crosses one:
// jumps forward run down the right side, and jumps back run up the left.

const LINE = 17;
const CHARACTER = 7.3;
const GAP = 28;
// Room beside the blocks for the words `true` and `false`.
const MARGIN = 38;
const LANE = 13;
const LONGEST_BLOCK = 14;
const LONGEST_LINE = 84;

function showGraphs({ stages }) {
  const all = stages.flatMap((stage) => stage.graphs.filter((graph) => graph.blocks.length).map((graph) => ({ stage, graph })));
  const isRuntime = ({ stage, graph }) => stage.parents[graph.blocks[0].first] === RUNTIME;
  all.sort((a, b) => isRuntime(a) - isRuntime(b));
  const item = (entry) => make("div", isRuntime(entry) ? "quiet" : "", make("small", "", entry.stage.title), entry.graph.name);
  const items = all.map(item);
  const placeOf = ({ stage, graph }) => [stage.title, graph.name].map((word) => word.replace(/[^\w.]/g, "_"));
  const choose = (index) => {
    const { stage, graph } = all[index];
    setAddress("graph", ...placeOf(all[index]));
    const about = `${stage.title}, ${graph.blocks.length} basic blocks; jumps forward are on the right, jumps back on the left`;
    $("graph-title").replaceChildren(graph.name, make("small", "", about));
    $("graph").replaceChildren(drawGraph(stage, graph.blocks));
    $("graph").scrollTop = 0;
  };
  const linked = all.findIndex((entry) => placeOf(entry).join() === linkedPlace("graph").join());
  chooser($("graph-list"), items, choose, Math.max(0, linked));
  $("graph-filter").addEventListener("input", (event) => {
    const words = event.target.value.toLowerCase().split(" ");
    all.forEach(({ stage, graph }, index) => {
      const text = `${stage.title} ${graph.name}`.toLowerCase();
      items[index].hidden = !words.every((word) => text.includes(word));
    });
    items.find((own) => !own.hidden)?.click();
  });
  return $("graph-list");
}

function shape(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children);
  return element;
}

function blockLines(stage, { first, last }) {
  const clip = (line) => (line.length > LONGEST_LINE ? line.slice(0, LONGEST_LINE - 1) + "…" : line);
  const lines = stage.lines.slice(first, last + 1).filter((line) => line.trim());
  const hidden = lines.length - LONGEST_BLOCK;
  if (hidden > 1) lines.splice(LONGEST_BLOCK / 2, hidden, `    // ${hidden} more lines`);
  return lines.map((line) => clip(line.replaceAll("\t", "    ").replace(/(\S) {3,}\/\/[^"]*$/, "$1")));
}

// Gives each edge the innermost lane in which it overlaps no other. Returns the number of lanes.
function assignLanes(edges) {
  const lanes = [];
  for (const edge of edges.sort((a, b) => a.high - a.low - (b.high - b.low))) {
    const isFree = (lane) => lane.every((other) => other.high < edge.low || other.low > edge.high);
    edge.lane = lanes.findIndex(isFree);
    if (edge.lane < 0) edge.lane = lanes.push([]) - 1;
    lanes[edge.lane].push(edge);
  }
  return lanes.length;
}

function drawGraph(stage, blocks) {
  let height = 1;
  const boxes = blocks.map((block) => {
    const lines = blockLines(stage, block);
    const box = { lines, top: height, bottom: height + lines.length * LINE + 12, runs: stage.run?.counts[block.last] };
    height = box.bottom + GAP;
    return box;
  });
  const width = boxes.reduce((most, box) => Math.max(most, ...box.lines.map((line) => line.length)), 16) * CHARACTER + 80;
  const edges = blocks.flatMap((block, from) =>
    block.next.map(({ to, when }) => {
      const [start, end] = [boxes[from].bottom - 9, boxes[to].top + 9];
      const kind = to === from + 1 ? "down" : to > from ? "forward" : "back";
      return { from, to, when, kind, start, end, low: Math.min(start, end), high: Math.max(start, end) };
    }),
  );
  const [left, right] = ["back", "forward"].map((kind) => (assignLanes(edges.filter((edge) => edge.kind === kind)) + 1) * LANE + MARGIN);
  const svg = shape("svg", { width: left + width + right, height, role: "img" });

  for (const box of boxes) {
    svg.append(shape("rect", { x: left, y: box.top, width, height: box.bottom - box.top, rx: 6 }));
    box.lines.forEach((line, place) => {
      const pieces = tokens(line, stage.name).map(([word, kind]) => shape("tspan", { class: kind }, word));
      svg.append(shape("text", { x: left + 10, y: box.top + (place + 1) * LINE + 1 }, ...pieces));
    });
    if (box.runs) svg.append(shape("text", { class: "runs", x: left + width - 8, y: box.top + 16, "text-anchor": "end" }, `${box.runs}×`));
  }
  for (const { from, to, when, kind, start, end, lane } of edges) {
    const side = kind === "back" ? -1 : 1;
    const wall = kind === "back" ? left : left + width;
    const [line, head] =
      kind === "down"
        ? [`M${left + width / 2} ${boxes[from].bottom} V${boxes[to].top}`, "m-4 -7 l4 7 l4 -7"]
        : [`M${wall} ${start} h${side * (lane * LANE + MARGIN + 6)} V${end} H${wall}`, `m${side * 7} -4 l${-side * 7} 4 l${side * 7} 4`];
    svg.append(shape("path", { class: `edge ${kind}`, d: `${line} ${head}`, "stroke-linejoin": "round" }));
    if (when === null) continue;
    const [x, y] = kind === "down" ? [left + width / 2 + 8, boxes[from].bottom + 16] : [wall + side * 4, start - 4];
    svg.append(shape("text", { class: `when ${when}`, x, y, "text-anchor": side < 0 ? "end" : "start" }, String(when)));
  }
  return svg;
}
