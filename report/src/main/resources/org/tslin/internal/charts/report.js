"use strict";
// Okabe and Ito's colours stay distinct for colour-blind readers; markers do so in grey.
const LIGHT = { colours: ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"], ink: "#333333", paper: "#ffffff", pale: "#9cc4de", dots: "#6b7680" };
const DARK = { colours: ["#56b4e9", "#f0853a", "#2fc79b", "#cc79a7", "#f0e442", "#3d8fd1", "#ffffff"], ink: "#d0d4d8", paper: "#16191c", pale: "#3f6f92", dots: "#9aa4ad" };
const darkness = matchMedia("screen and (prefers-color-scheme: dark)");
let theme = darkness.matches ? DARK : LIGHT;
const MARKERS = ["circle", "rect", "triangle", "diamond", "emptyCircle"];
const DASHES = ["solid", [7, 3], [2, 2], [8, 3, 2, 3], [4, 4]];
const VIRIDIS = ["#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"];

function label(value) {
  const size = Math.abs(value);
  return size !== 0 && (size < 1e-3 || size >= 1e7)
    ? Number(value.toPrecision(3)).toExponential()
    : String(Number(value.toPrecision(7)));
}

function axis(name, range, gap) {
  const ragged = range && Number(range[1].toPrecision(2)) !== range[1];
  return {
    type: "value",
    name,
    nameLocation: "middle",
    nameGap: gap,
    nameTextStyle: { color: theme.ink },
    scale: true,
    min: range ? range[0] : null,
    max: range ? range[1] : null,
    axisLine: { show: true, onZero: false, lineStyle: { color: theme.ink } },
    axisTick: { show: true },
    axisLabel: { color: theme.ink, hideOverlap: true, formatter: label, showMaxLabel: !ragged },
    splitLine: { show: false },
  };
}

// Draws each point as the rectangle between two corners.
function boxes(layer, corners, colour) {
  return {
    type: "custom",
    name: layer.name,
    data: layer.points,
    clip: true,
    encode: { x: 0, y: 1 },
    itemStyle: { color: colour },
    renderItem: (item, api) => {
      const [a, b] = corners(api.value(0), api.value(1)).map((corner) => api.coord(corner));
      const overlap = layer.kind === "heat" ? 0.7 : -0.7;
      const shape = { x: a[0], y: Math.min(a[1], b[1]), width: b[0] - a[0] + overlap, height: Math.abs(a[1] - b[1]) + Math.max(0, overlap) };
      return { type: "rect", shape, style: { fill: api.visual("color") } };
    },
  };
}

function rule(layer, chart) {
  const at = chart.logarithmic ? Math.log10(layer.at) : layer.at;
  const onTheRight = chart.xRange && 2 * at > chart.xRange[0] + chart.xRange[1];
  return {
    type: "line",
    // An unseen point keeps the rule inside the axis' range.
    data: layer.axis === "y" && !chart.yRange ? [[1, at]] : [],
    markArea: chart.strip && { itemStyle: { color: theme.pale, opacity: 0.4 }, data: [chart.strip.map((end) => ({ [layer.axis + "Axis"]: end }))] },
    symbol: "none",
    markLine: {
      symbol: "none",
      precision: 12,
      lineStyle: { type: "dashed", color: theme.ink, width: 1 },
      label: { show: layer.name !== "", formatter: () => layer.name, align: onTheRight ? "right" : "left", color: theme.ink },
      data: [{ [layer.axis + "Axis"]: at }],
    },
  };
}

function band(layer) {
  const outline = layer.points.map(([x, low]) => [x, low]).concat(layer.points.map(([x, , high]) => [x, high]).reverse());
  return {
    type: "custom",
    name: layer.name,
    data: layer.points,
    encode: { x: 0, y: [1, 2] },
    z: 1,
    itemStyle: { color: theme.pale },
    renderItem: (item, api) =>
      item.dataIndex ? null : { type: "polygon", shape: { points: outline.map((point) => api.coord(point)) }, style: { fill: theme.pale, opacity: 0.6 } },
  };
}

function series(layer, chart, position) {
  const index = chart.order ? chart.order.indexOf(layer.name) : position;
  const half = chart.cell / 2;
  const colour = theme.colours[index % theme.colours.length];
  const scatter = { type: "scatter", name: layer.name, data: layer.points };
  if (chart.categories) {
    // Equal rates would hide each other, so each test has its own height in the row.
    const count = chart.layers.filter((other) => other.kind === "dots").length;
    const offset = ((position - (count - 1) / 2) * (rowHeight(chart) - 12)) / count;
    return { ...scatter, symbol: MARKERS[index % MARKERS.length], symbolSize: 8, symbolOffset: [0, offset], itemStyle: { color: colour, opacity: 1 } };
  }
  switch (layer.kind) {
    case "cloud":
      return { ...scatter, symbolSize: layer.points.length > 400 ? 3 : 5, itemStyle: { color: theme.dots, opacity: 0.55 } };
    case "marks":
      return { ...scatter, symbolSize: 10, z: 4, itemStyle: { color: "transparent", borderColor: theme.colours[1], borderWidth: 2, opacity: 1 } };
    case "band":
      return band(layer);
    case "shade":
      return { type: "line", name: layer.name, data: [], itemStyle: { color: colour, opacity: 0.4 }, lineStyle: { width: 9, opacity: 0.3 }, symbol: "none", markArea: { silent: true, itemStyle: { color: colour, opacity: 0.25 }, data: layer.points.map((ends) => ends.map((at) => ({ xAxis: at }))) } };
    case "guide":
      return { type: "line", data: layer.points, symbol: "none", lineStyle: { color: theme.dots, width: 1, type: "dotted" } };
    case "smooth":
      return { type: "line", name: layer.name, data: layer.points, symbol: "none", itemStyle: { color: theme.colours[1] }, lineStyle: { width: layer.name ? 2.5 : 1.2 } };
    case "bars":
      return boxes(layer, (x, y) => [[x - half, 0], [x + half, y]], theme.pale);
    case "stems":
      return boxes(layer, (x, y) => [[x - 0.25, 0], [x + 0.25, y]], colour);
    case "heat":
      return boxes(layer, (x, y) => [[x - half, y - half], [x + half, y + half]]);
    default:
      return {
        type: "line",
        name: layer.name,
        data: layer.points.map(([x, y]) => [x, chart.logarithmic ? Math.log10(Math.max(y, 1e-300)) : y]),
        symbol: layer.kind === "dots" ? MARKERS[index % MARKERS.length] : "none",
        symbolSize: 6,
        showAllSymbol: true,
        itemStyle: { color: colour },
        lineStyle: { width: layer.name ? 1.5 : 1, type: chart.dashes ? DASHES[index % DASHES.length] : "solid" },
      };
  }
}

function rowHeight(chart) {
  return Math.min(48, 16 + 4 * chart.layers.length);
}

function options(chart, legendHeight, width) {
  const drawn = chart.layers.filter((layer) => layer.kind !== "rule");
  const rules = chart.layers.filter((layer) => layer.kind === "rule");
  const result = {
    animation: false,
    useUTC: true,
    backgroundColor: theme.paper,
    textStyle: { fontFamily: "Helvetica, Arial, sans-serif" },
    grid: { left: 62, right: 16, top: 22, bottom: 42 + legendHeight },
    legend: { bottom: 0, itemHeight: 9, itemWidth: 18, textStyle: { color: theme.ink }, data: drawn.map((layer) => layer.name).filter(Boolean) },
    xAxis: axis(chart.x, chart.xRange, 26),
    yAxis: axis(chart.y, chart.yRange, 48),
    series: drawn.map((layer, i) => series(layer, chart, i)).concat(rules.map((layer) => rule(layer, chart))),
  };
  if (chart.x === "lags" || chart.x === "n") result.xAxis.minInterval = 1;
  if (chart.x === "t" || chart.x === "date") result.yAxis.splitNumber = 3;
  if (chart.x === "date") Object.assign(result.xAxis, { type: "time", axisLabel: { color: theme.ink, hideOverlap: true } });
  for (const own of chart.tight ? [result.xAxis, result.yAxis] : []) {
    Object.assign(own, { min: ({ min, max }) => min - (max - min) / 50, max: ({ min, max }) => max + (max - min) / 50 });
    Object.assign(own.axisLabel, { showMinLabel: false, showMaxLabel: false });
  }
  if (chart.categories) {
    const room = Math.min(0.4 * width, 10 + 7 * Math.max(...chart.categories.map((name) => name.length)));
    Object.assign(result.grid, { left: room + 14, top: 8 });
    Object.assign(result.yAxis, { type: "category", data: chart.categories, inverse: true, splitLine: { show: true, lineStyle: { color: theme.dots, opacity: 0.25 } }, axisLabel: { color: theme.ink, interval: 0, lineHeight: 13, width: room, overflow: "break" } });
  }
  if (chart.logarithmic) Object.assign(result.yAxis, { max: 0, minInterval: 1, axisLabel: { color: theme.ink, formatter: (power) => label(10 ** power) } });
  if (chart.rows) {
    Object.assign(result.grid, { left: 130, right: 76 });
    Object.assign(result.yAxis, { interval: 1, inverse: true, splitLine: { show: false }, axisLabel: { color: theme.ink, width: 120, overflow: "truncate", formatter: (row) => chart.rows[row] ?? "" } });
    Object.assign(result.xAxis, { minInterval: 1, axisLine: { onZero: false } });
    result.visualMap = { min: -chart.reach, max: chart.reach, dimension: 2, right: 6, top: 20, itemHeight: 90, textStyle: { color: theme.ink }, text: [String(chart.reach), String(-chart.reach)], inRange: { color: [theme.colours[0], theme.paper, theme.paper, theme.colours[1]] } };
  } else if (drawn.some((layer) => layer.kind === "heat")) {
    const max = chart.top ?? Math.max(6, Math.ceil(Math.max(...drawn[0].points.map((point) => point[2]))));
    result.visualMap = { seriesIndex: 0, min: 0, max, dimension: 2, right: 0, top: 30, textStyle: { color: theme.ink }, text: [String(max), "0"], inRange: { color: VIRIDIS } };
    result.grid.right = 44;
  }
  return result;
}

function save(figure, number) {
  const svg = new XMLSerializer().serializeToString(figure.querySelector("svg"));
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  link.download = `figure-${number}.svg`;
  link.click();
}

function draw(element, chart) {
  const names = chart.layers.filter((layer) => layer.kind !== "rule" && layer.name);
  let lines = 0;
  let free = 0;
  for (const layer of names) {
    const needed = 6 * layer.name.length + 33;
    if (needed > free) [lines, free] = [lines + 1, element.clientWidth - 10];
    free -= needed;
  }
  const legendHeight = 23 * lines;
  const heat = chart.layers.some((layer) => layer.kind === "heat");
  if (heat) element.style.maxWidth = "680px";
  let height = chart.height ?? (["t", "date"].includes(chart.x) ? 190 : 240);
  if (heat) height = chart.rows ? 110 + 16 * chart.rows.length : 60 + 0.62 * element.clientWidth;
  if (chart.categories) {
    const labelLines = Math.ceil((7 * Math.max(...chart.categories.map((name) => name.length))) / (0.4 * element.clientWidth));
    height = 50 + Math.max(rowHeight(chart), 14 * labelLines + 6) * chart.categories.length;
  }
  element.style.height = `${height + legendHeight}px`;
  echarts.dispose(element);
  echarts.init(element, null, { renderer: "svg" }).setOption(options(chart, legendHeight, element.clientWidth));
}

// A batch's hidden charts have no width, and wait until a link shows them.
const charts = JSON.parse(document.getElementById("charts").textContent);
const figures = [...document.querySelectorAll("figure")];
const drawnAs = new Map();
function drawVisible() {
  theme = darkness.matches ? DARK : LIGHT;
  figures.forEach((figure, i) => {
    const state = `${figure.clientWidth} ${theme.paper}`;
    if (figure.clientWidth === 0 || drawnAs.get(i) === state) return;
    drawnAs.set(i, state);
    draw(figure.querySelector(".chart"), charts[i]);
  });
}

// Empty cells go last in either direction.
function sortBy(header) {
  const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of header.parentNode.children) other.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const body = header.closest("table").tBodies[0];
  const compare = header.className === "number" ? (a, b) => a - b : new Intl.Collator("en", { numeric: true }).compare;
  const rows = [...body.rows].map((row) => [row.cells[header.cellIndex].textContent, row]);
  rows.sort(([a], [b]) => (a === "") - (b === "") || sign * compare(a, b));
  for (const [, row] of rows) body.append(row);
}

figures.forEach((figure, i) => figure.querySelector("button").addEventListener("click", () => save(figure, i + 1)));
document.querySelectorAll("#overview th").forEach((header) => header.addEventListener("click", () => sortBy(header)));
for (const event of ["resize", "load"]) window.addEventListener(event, drawVisible);
window.addEventListener("hashchange", () => {
  drawVisible();
  document.querySelector(":target")?.scrollIntoView();
});
darkness.addEventListener("change", drawVisible);
drawVisible();
