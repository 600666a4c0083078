// Starts the page: its header, its theme and its four views. A view is built when first shown.

document.addEventListener("DOMContentLoaded", () => {
  const data = JSON.parse($("data").textContent);
  document.title = `${data.file} in irx`;
  $("file").textContent = data.file;
  $("flags").textContent = data.flags;
  $("verdict").textContent = data.conclusion ?? "";
  if (data.report) $("verdict").classList.add(data.report.verdict);

  const root = document.documentElement;
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  root.classList.toggle("dark", prefersDark.matches);
  prefersDark.addEventListener("change", () => root.classList.toggle("dark", prefersDark.matches));
  $("theme").addEventListener("click", () => root.classList.toggle("dark"));

  // Each builder returns the element that takes the keyboard.
  const builders = { stages: showStages, passes: showPasses, graph: showGraphs, run: showRun };
  const built = {};
  const tabs = [...document.querySelectorAll("[role=tab]")];
  function show(view) {
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", tab.dataset.view === view);
      $(`view-${tab.dataset.view}`).hidden = tab.dataset.view !== view;
    }
    built[view] ??= builders[view](data);
    built[view].focus({ focusVisible: false });
  }
  tabs.forEach((tab) => tab.addEventListener("click", () => show(tab.dataset.view)));
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "t") $("theme").click();
    tabs[Number(event.key) - 1]?.click();
  });
  const linked = location.hash.slice(1);
  show(Object.hasOwn(builders, linked) ? linked : "stages");
});
