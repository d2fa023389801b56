// Searches and sorts the list of students. Without JavaScript, the page lists everyone by id.
"use strict";

const table = document.querySelector(".roster");
const rows = [...table.tBodies[0].rows];
const search = document.getElementById("search");
const filter = document.getElementById("filter");

// So that "zoe" finds "Zoë".
const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
const texts = rows.map((row) => plain(row.cells[0].textContent + " " + row.dataset.words));

function narrow() {
  const words = plain(search.value).split(/[\s,]+/);
  rows.forEach((row, i) => {
    const chosen = !filter.value || row.dataset.tags.split(" ").includes(filter.value);
    row.hidden = !chosen || !words.every((word) => texts[i].includes(word));
  });
  const shown = rows.filter((row) => !row.hidden).length;
  document.getElementById("shown").textContent = `${shown} of ${rows.length}`;
}

const collator = new Intl.Collator(undefined, { numeric: true });

function sortBy(heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const value = (row) => row.cells[heading.cellIndex].dataset.value ?? "";
  const compare = heading.classList.contains("number") ? (a, b) => a - b : collator.compare;
  // A student with no value comes last, whichever way the others go.
  const order = (a, b) => (a === "" || b === "" ? (a === "") - (b === "") : sign * compare(a, b));
  table.tBodies[0].append(...[...rows].sort((a, b) => order(value(a), value(b))));
}

for (const button of table.tHead.querySelectorAll("button")) {
  button.addEventListener("click", () => sortBy(button.closest("th")));
}
for (const link of document.querySelectorAll("a[data-filter]")) {
  link.addEventListener("click", () => {
    filter.value = link.dataset.filter;
    search.value = "";
    narrow();
  });
}
search.addEventListener("input", narrow);
filter.addEventListener("change", narrow);
window.addEventListener("pageshow", narrow);
document.querySelector(".controls").hidden = false;
