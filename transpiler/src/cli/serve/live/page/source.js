// A POU's text, with the value of each variable behind it.

const PATH = /[\p{L}\p{N}_]+(?:\.[\p{L}\p{N}_]+|\[[^\][]*\])*/uy;

/** The lines of a file. In XML, each character that is not code has become a zero. @param {string} text */
function codeLines(text) {
  if (!/^\s*</.test(text)) return text.split("\n");
  const parts = text.split(/(?<=<!\[CDATA\[)([^]*?)(?=\]\]>)|(?<=<ST>\s*<xhtml[^>]*>)([^<]+)(?=<\/)/);
  return parts.map((part = "", number) => (number % 3 ? part : part.replace(/[^\n]/g, "\0"))).join("").split("\n");
}

/** @param {Plant} plant @param {Pou} pou @param {string | undefined} instance @param {Refresh[]} refreshes */
function liveSource(plant, pou, instance, refreshes) {
  const source = plant.outline.sources.find((it) => it.name === pou.file);
  if (!source) return [];
  const lines = codeLines(source.text);
  /** For each line: where a path ends, and what it stands for. @type {[number, () => Variable | undefined][][]} */
  const ends = lines.map((text) => [...text.matchAll(/%[IQM][XBWDL]?[\d.]*\d/gi)].map((it) => [it.index + it[0].length, () => plant.find(it[0], undefined)]));
  for (const [line, column, global] of source.mentions.filter(([line]) => pou.first <= line && line <= pou.last)) {
    PATH.lastIndex = column;
    const path = PATH.exec(lines[line - 1])?.[0];
    if (!path) continue;
    const whole = global === null ? `${instance}.${path}` : path.replace(/^[^.[]+/, () => global);
    // A subscript has a value only where it is a mention too, and so no local.
    const subscripts = [...path.matchAll(/(?<=[[,]\s*)[\p{L}_]/gu)];
    if (!subscripts.every((it) => source.mentions.some((other) => other[0] === line && other[1] === column + it.index))) continue;
    const bare = global === null ? undefined : path;
    ends[line - 1].push([column + path.length, () => plant.find(whole, instance) ?? (bare ? plant.find(bare, undefined) : undefined)]);
  }
  const fault = plant.state?.fault;
  return lines.slice(pou.first - 1, pou.last).flatMap((text, offset) => {
    const [number, row] = [pou.first + offset, made("div")];
    if (/^\0+$/.test(text) || (!text && number === pou.last)) return [];
    let from = 0;
    for (const [to, find] of ends[number - 1].sort(([one], [other]) => one - other)) {
      if (to > from) row.append(text.slice(from, to).replaceAll("\0", ""), plant.valueBox(find, refreshes));
      from = to;
    }
    row.append(text.slice(from).replaceAll("\0", ""));
    row.className = fault?.file === pou.file && fault.line === number ? "line faulty" : "line";
    row.dataset.number = String(number);
    return [row];
  });
}
