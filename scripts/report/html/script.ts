/** Runs in the page. All text reaches the document through `textContent`, so nothing in a file can become markup. */
export const SCRIPT = `
const { ids, symbols, files } = JSON.parse(document.getElementById("data").textContent);
const [search, verdict, provider, count, body, dialog, details] =
  ["search", "verdict", "provider", "count", "rows", "dialog", "details"].map((id) => document.getElementById(id));

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function prose(text) {
  return text.split(/(\`\`+ .+? \`\`+|\`[^\`]+\`)/).map((part, index) => index % 2 ? element("code", { textContent: part.replace(/^\`+ ?| ?\`+$/g, "") }) : part);
}

const rows = files.map((file) => {
  const cells = ids.map((id, column) => {
    const state = file.cells[column].verdict;
    const button = element("button", { className: state, tabIndex: -1, textContent: symbols[state] });
    button.setAttribute("aria-label", file.label + " on " + id + ": " + state);
    return element("td", {}, button);
  });
  return element("tr", {}, element("th", { scope: "row", title: file.path, textContent: file.label }), ...cells);
});
for (const row of rows) body.append(row);

// The table is one stop for Tab, and the arrow keys move within it.
let current;
function makeCurrent(button) {
  if (current) current.tabIndex = -1;
  current = button;
  if (current) current.tabIndex = 0;
}

let shown = rows;
let chosen;
function filter() {
  const words = search.value.toLowerCase().split(/\\s+/);
  files.forEach((file, index) => {
    const text = (file.label + " " + file.path + " " + file.findings.map(({ rule }) => rule).join(" ")).toLowerCase();
    const cells = file.cells.filter((_, column) => !provider.value || ids[column] === provider.value);
    rows[index].hidden = (chosen && !file.filters.includes(chosen.dataset.filter)) || !words.every((word) => text.includes(word)) || !cells.some((cell) => !verdict.value || cell.verdict === verdict.value);
  });
  shown = rows.filter((row) => !row.hidden);
  count.textContent = shown.length + " of " + rows.length + " shown" + (chosen ? " (" + chosen.dataset.filter + ")" : "");
  makeCurrent(shown[0]?.querySelector("button"));
}

function open(file, column) {
  const { verdict: state, summary, review } = file.cells[column];
  const findings = file.findings.filter(({ words }) => ids[column] in words).map(({ severity, rule, place, excerpt, words }) =>
    element("article", {},
      element("p", {}, element("span", { className: "tag " + severity, textContent: severity }), element("strong", { textContent: rule }), " " + place),
      ...(excerpt ? [element("pre", { textContent: excerpt })] : []),
      element("p", {}, ...prose(words[ids[column]][0])),
      element("p", {}, element("strong", { textContent: "Fix: " }), ...prose(words[ids[column]][1]))));
  details.replaceChildren(
    element("h2", { id: "title", textContent: file.label + " on " + ids[column] }),
    element("p", {}, element("span", { className: "tag " + state, textContent: state }), ...prose(summary)),
    ...(file.needs ? [element("p", {}, element("strong", { textContent: "Needs: " }), ...prose(file.needs + "."))] : []),
    ...findings,
    ...review.map((line) => element("p", {}, ...prose(line))));
  dialog.showModal();
}

document.getElementById("filters").addEventListener("input", filter);
document.getElementById("filters").addEventListener("submit", (event) => event.preventDefault());
document.getElementById("summary").addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (!button) return;
  chosen?.setAttribute("aria-pressed", "false");
  chosen = chosen === button ? undefined : button;
  chosen?.setAttribute("aria-pressed", "true");
  filter();
  if (chosen) count.scrollIntoView({ block: "center" });
});
body.addEventListener("click", ({ target }) => {
  if (target.tagName !== "BUTTON") return;
  makeCurrent(target);
  open(files[target.closest("tr").sectionRowIndex], target.parentNode.cellIndex - 1);
});
body.addEventListener("keydown", (event) => {
  const steps = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1], PageUp: [-20, 0], PageDown: [20, 0], Home: [0, -99], End: [0, 99] };
  if (!steps[event.key]) return;
  event.preventDefault();
  const within = (value, least, most) => Math.min(Math.max(value, least), most);
  const row = shown[within(shown.indexOf(event.target.closest("tr")) + steps[event.key][0], 0, shown.length - 1)];
  makeCurrent(row.cells[within(event.target.parentNode.cellIndex + steps[event.key][1], 1, ids.length)].firstChild);
  current.focus();
});
filter();
`;
