// Uses the explorer as a person would, and checks what is on the page. It is added to a finished page.

const all = (selector) => [...document.querySelectorAll(selector)];
const texts = (selector) => all(selector).map((element) => element.textContent).join("\n");
const find = (selector, text) => all(selector).find((element) => element.textContent.includes(text));
const lit = (stage) => texts(`[data-stage=${stage}] :is(.linked, .chosen)`);
const point = (element) => element.dispatchEvent(new MouseEvent("mousemove", { bubbles: true }));

function press(key, times = 1) {
  for (let i = 0; i < times; i++) document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
}

function expect(holds, what) {
  if (!holds) throw new Error(`expected ${what}`);
}

function isInView(element) {
  const [own, frame] = [element, element.closest(".code")].map((box) => box.getBoundingClientRect());
  return own.height > 0 && own.top >= frame.top - 1 && own.bottom <= frame.bottom + 1;
}

const STEPS = {
  pointing() {
    expect(!document.documentElement.classList.contains("dark"), "the light theme");
    expect(all(".column").length === 5 && document.body.scrollWidth <= innerWidth, "five columns that fit the screen");
    const colour = (stage, text) => find(`[data-stage=${stage}] .line`, text).dataset.colour;
    const own = colour("navi", "wrrpa product");
    expect(own && own === colour("nas", "puti") && own === colour("c", "printf") && own !== colour("navi", "product := 1"), "linked lines to share a colour");
    point(find("[data-stage=nas] .line", "puti"));
    expect(lit("navi").includes("wrrpa product") && lit("c").includes("printf"), "a NAS line to light its source and its C");
    point(find("[data-stage=nas] .line", "push fp[0]; mul"));
    expect(lit("c").includes("(product, k)"), "the first NAS line of a statement to light its C");
    point(find("[data-stage=navi] .line", "product * k"));
    expect(lit("tac").includes("product * k") && lit("nac").includes("mul") && lit("nas").includes("mul"), "a statement to light what it became");
    expect(!lit("c").includes("printf") && lit("navi").includes("4×"), "only the new lines to be lit, with their count");
  },
  keyboard() {
    expect(document.documentElement.classList.contains("dark"), "the dark theme");
    press("ArrowDown", 8);
    expect(lit("navi").includes("n := n - 1"), "the arrow keys to reach line 8");
    press("ArrowRight", 2);
    expect(texts("[data-stage=nac] .chosen").includes("sub n, 1"), "the arrow keys to cross to NAC");
    expect(/^#stages\/nac\/\d+$/.test(location.hash), "the address to follow");
  },
  passes() {
    press("2");
    expect(texts("#pass-diff .pair").includes("param product"), "columns for a pass between languages");
    find("#pass-list > div", "tac-to-nac").click();
    press("ArrowDown");
    expect(texts("#pass-diff .removed").includes("globalvar") && all("#pass-diff mark").length > 0, "a diff with marked words");
  },
  graph() {
    press("3");
    find("#graph-list > div", "main").click();
    expect(all("#graph rect").length === 6 && all("#graph .back").length === 1 && all("#graph .forward").length === 2, "the blocks, the loop and the exits of main");
    expect(all("#graph .true").length === 2 && all("#graph .false").length === 2, "both ways of each branch to be labelled");
    $("graph-filter").value = "tac main";
    $("graph-filter").dispatchEvent(new Event("input"));
    expect(all("#graph-list > :not([hidden])").length === 1 && location.hash === "#graph/TAC/main", "the filter to leave one procedure");
  },
  variables() {
    press("4");
    press("End");
    expect(texts("[data-part=output]").includes("120") && texts(".state").includes("product = 120"), "the end of the run");
    press("ArrowLeft", 2);
    expect(!texts("[data-part=output]").includes("120") && texts(".state").includes("k = 4"), "stepping back to undo the output and the variables");
    expect(texts("#verdict").includes("agree") && all("#run-list .agrees").length === 4, "each stage's verdict");
  },
  stack() {
    press("4");
    press("ArrowDown", 3);
    for (let step = 0; step < 200 && all(".state .frame").length < 3; step++) press("ArrowRight");
    expect(all(".state .frame").length === 3 && isInView(all("[data-part=code] .chosen")[0]), "three frames on the stack");
    const places = all(".state .cell").map((cell) => `${cell.children[0].textContent} ${cell.children[1].textContent}`);
    expect(places.at(-1) === "0 sb[0]" && places.filter((place) => place.endsWith("fp[-1]")).length === 1, "each cell's address and place");
  },
  async folding() {
    const fold = all("[data-stage=nas] details")[0];
    expect(fold && !fold.querySelector(".line"), "the linked runtime to be folded away");
    fold.querySelector("summary").click();
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(fold.querySelector(".line"), "the runtime to unfold");
    fold.open = false;
    point(find("[data-stage=nac] .line", "add sine, dy"));
  },
  long() {
    point(find("[data-stage=navi] .line", "a - 1900"));
    for (const stage of ["tac", "nac", "nas", "c"]) {
      expect(lit(stage).includes("1900") && isInView(all(`[data-stage=${stage}] .linked`)[0]), `${stage} to scroll to the line`);
    }
  },
  arrays() {
    press("4");
    press("ArrowRight", 2);
    expect(texts("[data-part=step]").includes("a[2] = 7") && texts(".state").includes("a = [0, 0, 7, 0]") && texts(".state mark") === "7", "the array, with its cell marked");
    press("ArrowRight");
    expect(texts(".state .stack") === "params: [7]" && location.hash === "#run/tac/3", "the parameter stack");
  },
  against() {
    const chosen = all(".player .chosen");
    expect(chosen[0].textContent.includes("tengkrr") && chosen[1].textContent.includes("n <= 1") && chosen.every(isInView), "both programs at their departure");
    expect(all(".player .state").every((state) => state.textContent.includes("n = 1")), "the turn in which they part");
    expect(texts(".departure").includes("A hint"), "the hint in words");
  },
  linked() {
    expect(texts("[data-part=count]").startsWith("step 9 of") && texts("[data-part=title]") === "TAC", "the step in the address");
    expect(texts("[data-part=step]").includes("not taken"), "a branch's outcome");
  },
  hostile() {
    ["2", "3", "4", "End", "1"].forEach((key) => press(key));
    expect(!window.ran && all("img").length === 0, "no markup from the program");
    expect(texts("[data-part=output]").includes("script><img src=x") && texts("#columns").includes("onerror"), "the program's text as text");
  },
};

function check(steps) {
  const finish = (result) => (document.body.dataset.result ??= result);
  addEventListener("error", (event) => finish(event.message));
  addEventListener("load", () => Promise.resolve().then(STEPS[steps]).then(() => finish("passed"), (error) => finish(error.message)));
}
