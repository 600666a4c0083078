// Starts the page: its header, its theme and its four views. A view is built when first shown.

// The address is a view and a place in it, such as `#run/nas/12`. Each view remembers its place.
const places = {};

function setAddress(view, ...place) {
  places[view] = place;
  const hash = "#" + [view, ...place].map(encodeURIComponent).join("/");
  // A browser may refuse when the address changes too often, as it does under a held key.
  try {
    history.replaceState(null, "", hash);
  } catch {}
}

function linkedPlace(view) {
  return places[view] ?? [];
}

document.addEventListener("DOMContentLoaded", () => {
  const data = JSON.parse($("data").textContent);
  document.title = `${data.file} in irx`;
  $("file").textContent = data.file;
  $("flags").textContent = data.flags;
  $("verdict").textContent = data.conclusion ?? "";
  if (data.hint) document.querySelector("header").after(make("p", "departure", `A hint, opened below: ${data.hint}`));
  if (data.report) $("verdict").classList.add(data.report.verdict);

  const root = document.documentElement;
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  root.classList.toggle("dark", prefersDark.matches);
  prefersDark.addEventListener("change", () => root.classList.toggle("dark", prefersDark.matches));
  $("theme").addEventListener("click", () => root.classList.toggle("dark"));

  // Each builder returns the element that takes the keyboard.
  const builders = { stages: showStages, passes: showPasses, graph: showGraphs, run: showRun };
  const built = {};
  if (data.against) {
    // Two programs that irx did not translate have no stages or passes between them.
    for (const view of ["stages", "passes"]) {
      document.querySelector(`[data-view=${view}]`).remove();
      $(`view-${view}`).remove();
      delete builders[view];
    }
  }
  const tabs = [...document.querySelectorAll("[role=tab]")];
  function show(view) {
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", tab.dataset.view === view);
      $(`view-${tab.dataset.view}`).hidden = tab.dataset.view !== view;
    }
    built[view] ??= builders[view](data);
    built[view].focus({ focusVisible: false });
    setAddress(view, ...linkedPlace(view));
  }
  tabs.forEach((tab) => tab.addEventListener("click", () => show(tab.dataset.view)));
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.target.type === "search") return;
    if (event.key === "t") $("theme").click();
    tabs[Number(event.key) - 1]?.click();
  });
  // Only an address that is typed or followed gives this event.
  addEventListener("hashchange", () => location.reload());
  const [view, ...place] = location.hash.slice(1).split("/");
  if (Object.hasOwn(builders, view)) {
    places[view] = place;
    show(view);
  } else {
    show(data.against ? "run" : "stages");
  }
});
