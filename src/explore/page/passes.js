// The list of passes, and what each one changed.

function showPasses({ passes }) {
  const item = (pass) => {
    const note = pass.from !== pass.to ? `${pass.from} → ${pass.to}` : pass.rows.length ? pass.to : "no change";
    return make("div", pass.rows.length ? "" : "quiet", make("small", "", note), pass.name);
  };

  const unified = (pass, [sign, pieces]) => {
    const kind = { "+": "added", "-": "removed", "@": "hunk" }[sign] ?? "";
    const text = make("span", "text");
    for (const [changed, piece] of pieces) {
      const nodes = sign === "@" ? ["@" + piece] : highlighted(piece, pass.to).childNodes;
      text.append(make(changed ? "mark" : "span", "", ...nodes));
    }
    return make("div", `line ${kind}`, make("span", "gutter", sign === "@" ? "" : sign), text);
  };

  const pair = (pass, [left, right], state) => {
    const number = make("span", "gutter", left ? String(left[0]) : "");
    const sides = [highlighted(left?.[1] ?? "", pass.from, state), highlighted(right, pass.to)];
    return make("div", left ? "line pair opens" : "line pair", number, ...sides);
  };

  const choose = (index) => {
    const pass = passes[index];
    setAddress("passes", index + 1, pass.name);
    const state = {};
    $("pass-title").replaceChildren(pass.name, make("small", "", pass.summary));
    $("pass-diff").replaceChildren();
    $("pass-diff").scrollTop = 0;
    appendInChunks($("pass-diff"), pass.rows.map((row) => (pass.from === pass.to ? unified : pair)(pass, row, state)));
    if (!pass.rows.length) $("pass-diff").append(make("div", "note", "This pass found nothing to do in this program."));
    if (pass.omitted) $("pass-diff").append(make("div", "note", `${pass.omitted} more rows; irx diff --to ${pass.name} shows them all.`));
  };
  chooser($("pass-list"), passes.map(item), choose, Number(linkedPlace("passes")[0]) - 1 || 0);
  return $("pass-list");
}
