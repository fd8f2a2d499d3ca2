// The table of all variables, and the form that writes and forces one.

const MOST_ROWS = 200;

class Watch {
  /** @type {Refresh[]} */
  refreshes = [];
  /** @type {Variable | undefined} */
  chosen;
  filter = /** @type {HTMLInputElement} */ (element("filter"));
  value = /** @type {HTMLInputElement} */ (element("value"));

  /** @param {Plant} plant @param {Trend} trend */
  constructor(plant, trend) {
    this.plant = plant;
    this.trend = trend;
    plant.choose = (variable) => this.choose(variable);
    this.filter.oninput = () => this.list();
    element("release-all").onclick = () => this.order("release-all");
    element("order").onsubmit = (event) => {
      event.preventDefault();
      this.order(/** @type {HTMLButtonElement} */ (event.submitter).value, this.chosen);
    };
    this.list();
  }

  list() {
    const { variables, left_out } = this.plant.outline;
    const words = this.filter.value.toUpperCase().split(/[\s*]+/);
    const found = variables.filter((it) => words.every((word) => it.name.toUpperCase().includes(word)));
    this.refreshes = [];
    element("rows").replaceChildren(...found.slice(0, MOST_ROWS).map((it) => this.row(it)));
    const notes = [found.length > MOST_ROWS && `${found.length - MOST_ROWS} more; type a part of a name.`, left_out && `There is no room for ${left_out} values.`];
    setText(element("more"), notes.filter(Boolean).join(" "));
    this.refresh();
  }

  /** @param {Variable} variable */
  row(variable) {
    const [name, isTraced] = [made("button", variable.name), made("input")];
    name.onclick = () => this.choose(variable);
    Object.assign(isTraced, { type: "checkbox", checked: this.trend.traces.has(variable), ariaLabel: `Trend of ${variable.name}` });
    isTraced.onchange = () => this.trend.set(variable, isTraced.checked);
    return made("tr", made("td", name), made("td", this.plant.valueBox(() => variable, this.refreshes)), made("td", isTraced));
  }

  /** @param {Variable} variable */
  choose(variable) {
    this.chosen = variable;
    element("order").hidden = !variable.is_writable;
    setText(element("chosen"), variable.name);
    this.value.value = variable.is_bool ? (variable.number ? "FALSE" : "TRUE") : (variable.text ?? "");
    const reason = this.plant.outline.allows_forcing ? "it follows from the program" : "that needs --allow-forcing";
    this.say(variable.is_writable ? "" : `${variable.name} cannot be written: ${reason}.`);
  }

  /** @param {string} verb @param {Variable} [variable] */
  order(verb, variable) {
    this.plant.order(verb, variable, this.value.value).then(() => this.say(""), (error) => this.say(error.message));
  }

  /** @param {string} text */
  say(text) {
    element("refusal").hidden = !text;
    setText(element("refusal"), text);
  }

  refresh() {
    this.refreshes.forEach((it) => it());
  }
}
