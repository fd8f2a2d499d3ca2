// Asks for the values ten times a second, and shows the chosen POU and the program's state.

class ProgramPane {
  /** @type {Refresh[]} */
  refreshes = [];
  pous = /** @type {HTMLSelectElement} */ (element("pou"));
  instances = /** @type {HTMLSelectElement} */ (element("instance"));

  /** @param {Plant} plant */
  constructor(plant) {
    const { pous } = (this.plant = plant).outline;
    this.pous.append(...pous.map((it) => new Option(it.name)));
    this.pous.onchange = () => this.open(this.pous.selectedIndex);
    this.instances.onchange = () => this.show();
    const depths = pous.map((it) => it.instances[0]?.split(".").length ?? Infinity);
    this.open(depths.indexOf(Math.min(...depths)));
  }

  /** @param {number} number */
  open(number) {
    const instances = this.plant.outline.pous[number]?.instances ?? [];
    this.pous.selectedIndex = number;
    this.instances.replaceChildren(...instances.map((it) => new Option(it)));
    this.instances.hidden = !instances.length;
    this.show();
  }

  show() {
    const [{ plant }, pou] = [this, this.plant.outline.pous[this.pous.selectedIndex]];
    if (!pou) return;
    const instance = pou.instances[this.instances.selectedIndex];
    this.refreshes = [];
    element("drawings").replaceChildren();
    for (const drawing of plant.outline.drawings.filter((it) => it.title.split(/[.,]/)[0] === pou.name && it.at.file === pou.file)) {
      element("drawings").append(made("h2", drawing.title));
      liveDrawing(plant, pou, drawing, instance, this.refreshes);
    }
    element("source").replaceChildren(...liveSource(plant, pou, instance, this.refreshes));
    this.refresh();
  }

  /** @param {{file: string, line: number}} fault */
  showFault({ file, line }) {
    const number = this.plant.outline.pous.findIndex((it) => it.file === file && it.first <= line && line <= it.last);
    if (number >= 0) this.open(number);
    document.querySelector(".faulty")?.scrollIntoView({ block: "center" });
  }

  refresh() {
    this.refreshes.forEach((it) => it());
  }
}

/** @param {Plant} plant @param {State} state */
function showState(plant, state) {
  const { variables, period } = plant.outline;
  const micros = (/** @type {number} */ nanos) => `${Math.round(nanos / 1000)} µs`;
  const delays = `late by ${micros(state.last_delay)}, at most ${micros(state.longest_delay)}`;
  const figures = [`${state.scans} scans of ${period / 1e6} ms`, `longest ${micros(state.longest_scan)}`, delays];
  setText(element("figures"), [...figures, `${state.overruns} overruns`, `${state.skipped} skipped`].join(" · "));
  element("stop").hidden = !state.stop;
  setText(element("stop"), `${state.stop}. The outputs are in their safe state; these are the last values.`);
  element("forces").hidden = !state.forces.length;
  const labels = state.forces.map(([column, text]) => `${variables[column].name} = ${text}`);
  if (element("forced").textContent === labels.join("")) return;
  const onclick = (/** @type {number} */ at) => () => plant.choose(variables[state.forces[at][0]]);
  element("forced").replaceChildren(...labels.map((label, at) => Object.assign(made("code", label), { onclick: onclick(at) })));
}

/** Old values must not look live. @param {string} word */
function showConnection(word) {
  setText(element("state"), word);
  element("state").classList.toggle("running", word === "Running");
  document.body.classList.toggle("stale", word !== "Running" && word !== "Stopped");
}

async function goOnline() {
  const plant = new Plant(await ask("outline"));
  document.title = `${plant.outline.name}: st2rs live`;
  setText(element("name"), plant.outline.name);
  const [trend, program] = [new Trend(), new ProgramPane(plant)];
  const watch = new Watch(plant, trend);
  for (let lastNews = performance.now(); ; await new Promise((resume) => setTimeout(resume, 100))) {
    const [before, isAnswered] = [plant.state, await plant.update().then(() => true, () => false)];
    const { state } = plant;
    if (state && state.view !== (before?.view ?? 0)) {
      lastNews = performance.now();
      trend.sample();
    }
    const isSilent = !state?.view || performance.now() - lastNews > 1000 + plant.outline.period / 5e5;
    showConnection(!isAnswered ? "No connection" : state?.stop ? "Stopped" : isSilent ? "No scans" : "Running");
    if (!state) continue;
    if (state.fault && !before?.fault) program.showFault(state.fault);
    showState(plant, state);
    [program, watch].forEach((it) => it.refresh());
  }
}

goOnline().catch((error) => showConnection(error.message));
