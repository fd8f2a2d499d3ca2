// The running program: its variables by name, their values of one scan, and the orders that change them.

/**
 * @typedef {{name: string, is_bool: boolean, is_writable: boolean, text?: string, number?: number | null, isForced?: boolean}} Variable
 * @typedef {{name: string, file: string, first: number, last: number, instances: string[], locals: string[]}} Pou
 * @typedef {{name: string, text: string, mentions: [line: number, column: number, global: string | null][]}} Source
 * @typedef {{name: string, period: number, left_out: number, allows_forcing: boolean, variables: Variable[], sources: Source[], pous: Pou[], drawings: (Diagram | Chart)[]}} Outline
 * @typedef {{view: number, scans: number, overruns: number, skipped: number, last_delay: number, longest_delay: number, longest_scan: number}} Figures
 * @typedef {Figures & {stop: string | null, fault: {file: string, line: number} | null, forces: [number, string][]}} State
 * @typedef {() => void} Refresh
 */

/** @param {string} id */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @template {keyof HTMLElementTagNameMap} Tag @param {Tag} tag @param {(Node | string)[]} children */
function made(tag, ...children) {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

/** Text that is set again would lose its selection. @param {Element} node @param {string} text */
function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

/** @param {string} path @param {RequestInit} options */
async function ask(path, options = {}) {
  const url = new URL(path, location.href);
  url.searchParams.set("token", new URLSearchParams(location.search).get("token") ?? "");
  const response = await fetch(url, { ...options, signal: AbortSignal.timeout(path.includes("view") ? 3000 : 10000) });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

class Plant {
  /** @type {State | undefined} */
  state;
  /** Called when the user points at a variable. @type {(variable: Variable) => void} */
  choose = () => {};

  /** @param {Outline} outline */
  constructor(outline) {
    this.outline = outline;
    this.byKey = new Map(outline.variables.map((it) => [it.name.toUpperCase(), it]));
  }

  async update() {
    /** @type {{state: State, changes: [number, string, number | null][]}} */
    const { state, changes } = await ask(`view?since=${this.state?.view ?? 0}`);
    const { variables } = this.outline;
    for (const [column, text, number] of changes) Object.assign(variables[column], { text, number });
    for (const [column] of this.state?.forces ?? []) variables[column].isForced = false;
    for (const [column] of state.forces) variables[column].isForced = true;
    this.state = state;
  }

  /** @param {string} verb @param {Variable} [variable] @param {string} [value] */
  order(verb, variable, value) {
    return ask("order", { method: "POST", body: JSON.stringify({ do: verb, variable: variable?.name, value }) });
  }

  /**
   * A path as a POU writes it: its instance's own, or else a global. A subscript may be a variable too.
   * @param {string} path @param {string | undefined} instance @returns {Variable | undefined}
   */
  find(path, instance) {
    const plain = path.replace(/\s/g, "").toUpperCase().replace(/(?<=[[,])[A-Z_][\w.]*(?=[\],])/g, (name) => String(this.find(name, instance)?.number));
    const own = instance === undefined ? undefined : this.byKey.get(`${instance.toUpperCase()}.${plain}`);
    return own ?? this.byKey.get(plain);
  }

  /** A box that shows whichever variable `find` gives. @param {() => Variable | undefined} find @param {Refresh[]} refreshes */
  valueBox(find, refreshes) {
    const box = made("output");
    box.ariaLive = "off";
    box.onclick = () => [find()].forEach((it) => it && this.choose(it));
    refreshes.push(() => {
      const variable = find();
      box.hidden = variable?.text === undefined;
      box.classList.toggle("on", !!variable?.is_bool && variable.number === 1);
      box.classList.toggle("forced", !!variable?.isForced);
      setText(box, variable?.text ?? "");
    });
    return box;
  }
}
