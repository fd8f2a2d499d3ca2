// Power flow in a diagram, and the active steps of a chart. Both follow from the values at the end of a scan.

/** @typedef {boolean | undefined} Power Undefined where no variable tells, as behind an edge or a function. */

/** @param {Variable | undefined} variable @returns {Power} */
const truth = (variable) => (variable?.is_bool && variable.text !== undefined ? variable.number === 1 : undefined);

/** @param {Power} power @param {string} mark @returns {Power} */
const modified = (power, mark) => (power === undefined || /[PN]/.test(mark) ? undefined : power !== mark.includes("/"));

/** @param {Power[]} all @returns {Power} */
const joined = (all) => all.includes(true) || (all.includes(undefined) ? undefined : false);

/** Gives the power on a wire. @param {Part[]} nodes @param {(path: string) => Variable | undefined} find */
function powerFlow(nodes, find) {
  /** @type {Map<number, Power>} */
  const known = new Map();
  /** @param {Wire} wire @returns {Power} */
  const onWire = ({ from, pin }) => {
    const { kind, mark, label, inputs, outputs } = nodes[from];
    if (kind === "block") return label ? modified(truth(find(`${label}.${outputs[pin]?.replace("/", "")}`)), outputs[pin]?.[0] === "/" ? "/" : "") : undefined;
    if (!known.has(from)) {
      known.set(from, undefined);
      const own = kind === "rail" || modified(/^(TRUE|FALSE)$/i.test(label) ? /^t/i.test(label) : truth(find(label)), mark);
      const before = inputs.length && kind !== "rail" ? joined(inputs[0].wires.map(onWire)) : own;
      known.set(from, kind !== "contact" ? before : own === false ? false : before && own);
    }
    return known.get(from);
  };
  return onWire;
}

/** @param {Plant} plant @param {Pou} pou @param {Diagram | Chart} drawing @param {string | undefined} instance @param {Refresh[]} refreshes */
function liveDrawing(plant, pou, drawing, instance, refreshes) {
  const svg = /** @type {SVGSVGElement} */ (shape(element("drawings"), "svg", { width: 1 }));
  if ("nodes" in drawing) drawDiagram(svg, drawing);
  else drawChart(svg, drawing);
  const { x, y, width, height } = svg.getBBox();
  svg.setAttribute("width", String(x + width + 20));
  svg.setAttribute("height", String(y + height + 30));
  // A local has no value here, and must not get that of a variable which it hides.
  const hasLocal = (/** @type {string} */ path) => path.toUpperCase().split(/[[\],\s]+/).some((it) => pou.locals.includes(it.split(".")[0]));
  const find = (/** @type {string} */ path) => (hasLocal(path) ? undefined : plant.find(path, instance));
  for (const group of svg.querySelectorAll("g")) {
    const part = /** @type {Part} */ (drawnParts.get(group));
    const variable = () => (group.matches(".action") ? find(part.label.replace(/^\S+ /, "")) : find(group.matches(".step") ? `${part.label}.X` : part.label));
    const box = group.getBBox();
    const note = shape(svg, "text", { class: "value", x: box.x + box.width / 2, y: box.y + box.height + 12, "text-anchor": "middle" });
    group.onclick = () => [variable()].forEach((it) => it && plant.choose(it));
    refreshes.push(() => {
      const shown = variable();
      group.classList.toggle("on", !!modified(truth(shown), part.kind === "contact" ? part.mark : ""));
      group.classList.toggle("forced", !!shown?.isForced);
      const pins = part.kind === "block" ? part.outputs.map((pin) => [pin, find(`${part.label}.${pin}`)]) : [];
      const outputs = /** @type {[string, Variable | undefined][]} */ (pins).filter(([, it]) => it && !it.is_bool);
      setText(note, shown && !shown.is_bool ? (shown.text ?? "") : outputs.map(([pin, it]) => `${pin} ${it?.text}`).join("  "));
    });
  }
  if (!("nodes" in drawing)) return;
  const wires = [...svg.querySelectorAll("path")].filter((it) => drawnWires.has(it));
  refreshes.push(() => {
    const onWire = powerFlow(drawing.nodes, find);
    for (const path of wires) {
      const power = onWire(/** @type {Wire} */ (drawnWires.get(path)));
      path.classList.toggle("on", power === true);
      path.classList.toggle("unknown", power === undefined);
    }
  });
}
