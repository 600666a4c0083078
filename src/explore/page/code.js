// Shows program text. It only ever becomes text nodes, never markup.

const RUNTIME = -2;
// Lines are grouped so that the browser can skip laying out those that are far off.
const CHUNK = 100;

const KEYWORDS = {
  navi: /^(const|int|procedure|syaw|snga['’]i|fpe['’]|txo|tsakrr|txokefyaw|tengkrr|si|mi|wrrpa|odd)$/,
  tac: /^(goto|ifz?|param|getparam|call|return|true|false|data)$/i,
  nac: /^(procedure|localvar|globalvar|in|out|[usqf]\d[\d.]*[su]?)$/,
  nas: /^(push|pop|add|sub|mul|div|mod|neg|and|or|comp..|jmp|j[01]|call|var|ret|end|(put|get)[ics]_?|dbi)$/i,
  c: /^(static|inline|const|void|int|long|unsigned|char|float|double|u?int\d+_t|if|else|for|while|do|goto|return|switch|case|include)$/,
  v: /^((end)?(module|function|case)|input|output|wire|reg|signed|integer|localparam|assign|always|posedge|begin|end|if|else|for|default)$/,
};
const TOKEN = /\/\/.*|\/\*.*?(?:\*\/|$)|"(?:\\.|[^"\\])*"?|\d[\w.]*|[A-Za-z_]\w*(?:['’]i?|(?:\.\d+\w*)+)?|\s+|./gy;

function $(id) {
  return document.getElementById(id);
}

function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

// The pieces of a line, each with its class. `state` carries an open comment to the next line.
function tokens(text, language, state = {}) {
  const pieces = [];
  if (state.inComment) {
    const end = text.indexOf("*/");
    state.inComment = end < 0;
    pieces.push([end < 0 ? text : text.slice(0, end + 2), "comment"]);
    text = end < 0 ? "" : text.slice(end + 2);
  }
  let previous = "";
  for (const { 0: word, index } of text.matchAll(TOKEN)) {
    const isMnemonic = language === "nac" && /^[a-z]/.test(word) && (previous === "=" || (!previous && !/<=|:/.test(text)));
    let kind = "";
    if (/^\/[/*]/.test(word)) kind = "comment";
    else if (word[0] === '"') kind = "string";
    else if (/^\d/.test(word)) kind = "number";
    else if (KEYWORDS[language].test(word) || isMnemonic) kind = "keyword";
    else if (/^(L\d+|S_\w+|at\d+)$/.test(word) || (/^\w/.test(word) && /^:(?!=)/.test(text.slice(index + word.length, index + word.length + 2)))) kind = "label";
    if (word.startsWith("/*") && !word.endsWith("*/")) state.inComment = true;
    if (word.trim()) previous = word;
    if (!kind && pieces.at(-1)?.[1] === "") pieces.at(-1)[0] += word;
    else pieces.push([word, kind]);
  }
  return pieces;
}

function highlighted(text, language, state) {
  const nodes = tokens(text, language, state).map(([word, kind]) => (kind ? make("span", kind, word) : word));
  return make("span", "text", ...nodes);
}

function appendInChunks(parent, rows) {
  for (let start = 0; start < rows.length; start += CHUNK) {
    parent.append(make("div", rows.length > 4 * CHUNK ? "chunk" : "", ...rows.slice(start, start + CHUNK)));
  }
}

// Fills an element with a stage's lines. Linked routines are folded, and built only when opened.
class Listing {
  constructor(element, stage) {
    Object.assign(this, { element, stage, rows: [], folds: [] });
    const counts = stage.run?.counts;
    this.most = counts ? counts.reduce((a, b) => Math.max(a, b), 1) : 0;
    element.replaceChildren();
    element.style.setProperty("--digits", String(stage.lines.length).length);
    element.style.setProperty("--count-digits", String(this.most).length + 1);
    const isFolded = (line) => stage.parents[line] === RUNTIME;
    for (let start = 0, end; start < stage.lines.length; start = end) {
      const isBlank = (line) => isFolded(start) && !stage.lines[line];
      for (end = start + 1; end < stage.lines.length && (isFolded(end) === isFolded(start) || isBlank(end)); ) end++;
      if (isFolded(start)) this.addFold(start, end);
      else this.addLines(element, start, end);
    }
  }

  addFold(start, end) {
    const details = make("details", "fold", make("summary", "", `${end - start} lines of linked runtime`));
    const build = () => this.rows[start] || this.addLines(details, start, end);
    details.addEventListener("toggle", build);
    this.folds.push({ start, end, details, build });
    this.element.append(details);
  }

  addLines(parent, start, end) {
    const state = {};
    for (let line = start; line < end; line++) {
      const row = make("div", "line", make("span", "gutter", String(line + 1)));
      if (this.most) {
        const count = this.stage.run.counts[line];
        const cell = row.appendChild(make("span", "count", count ? `${count}×` : ""));
        cell.style.setProperty("--heat-share", `${(100 * count) / this.most}%`);
      }
      // Columns are narrow, so indents are halved and comments move up to their code.
      const [, indent, code] = this.stage.lines[line].replaceAll("\t", "    ").match(/^( *)(.*)$/s);
      const text = row.appendChild(highlighted(code.replace(/ {3,}(\/\/[^"]*)$/, "  $1"), this.stage.name, state));
      text.style.setProperty("--indent", Math.min(Math.ceil(indent.length / 2), 12));
      if (this.stage.colours?.[line] >= 0) row.dataset.colour = this.stage.colours[line];
      row.dataset.line = line;
      this.rows[line] = row;
    }
    appendInChunks(parent, this.rows.slice(start, end));
  }

  isShown(line) {
    return this.folds.every((fold) => line < fold.start || line >= fold.end || fold.details.open);
  }

  // A line's element, unfolded if need be.
  open(line) {
    const fold = this.folds.find((fold) => line >= fold.start && line < fold.end);
    if (fold) {
      fold.build();
      fold.details.open = true;
    }
    return this.rows[line];
  }

  // Scrolls as little as shows `row`, and as much of the way to `last` as fits.
  reveal(row, last = row) {
    // Chunks that come into view take their true height, so the first scroll can fall short.
    for (let attempt = 0; attempt < 3; attempt++) {
      const frame = this.element.getBoundingClientRect();
      const top = row.getBoundingClientRect().top - frame.top;
      const height = Math.min(last.getBoundingClientRect().bottom - frame.top - top, frame.height * 0.8);
      if (top >= 0 && top + height <= frame.height) return;
      this.element.scrollTop += top - (frame.height - height) / 2;
    }
  }
}

// Makes a list of which one item is chosen, by pointer or by the arrow keys.
function chooser(list, items, choose, first = 0) {
  let current = 0;
  const select = (index) => {
    current = Math.max(0, Math.min(items.length - 1, index));
    items.forEach((item, place) => item.setAttribute("aria-selected", place === current));
    list.setAttribute("aria-activedescendant", items[current].id);
    items[current].scrollIntoView({ block: "nearest" });
    choose(current);
  };
  items.forEach((item, index) => {
    item.id = `${list.id}-${index}`;
    item.setAttribute("role", "option");
    item.addEventListener("click", () => select(index));
    list.append(item);
  });
  list.addEventListener("keydown", (event) => {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by) return;
    event.preventDefault();
    let next = current + by;
    while (items[next]?.hidden) next += by;
    if (items[next]) select(next);
  });
  if (items.length) select(first);
}
