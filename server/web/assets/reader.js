// A page to read: the scan and the text each follow a click on the other.
import { boxInAddress, bringIntoView, findRow, openScan, readBox } from "./scan.js";

const scan = openScan();
const lines = document.getElementById("lines");

function choose(row) {
  if (!row) return;
  lines.querySelector(".is-current")?.classList.remove("is-current");
  row.classList.add("is-current");
  bringIntoView(row);
  if (row.dataset.box) document.getElementById("correct").hash = `xywh=${row.dataset.box}`;
}

function follow(row) {
  const box = readBox(row?.dataset.box);
  choose(row);
  scan?.outlineBox(box);
  return box;
}

lines.addEventListener("click", (event) => {
  const box = follow(event.target.closest("li"));
  if (box) scan?.show(box);
});
scan?.onClick((point) => follow(findRow(lines.children, point)));

const place = boxInAddress();
if (place) {
  const row = findRow(lines.children, place);
  const line = readBox(row?.dataset.box);
  choose(row);
  scan?.show(line && line[2] > place[2] && line[3] * 2 > place[3] ? line : place);
}
