"use strict";
// Okabe and Ito's colours stay distinct for colour-blind readers; markers do so in grey.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const MARKERS = ["circle", "rect", "triangle", "diamond", "emptyCircle"];
const VIRIDIS = ["#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"];
const INK = "#333333";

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
    nameTextStyle: { color: INK },
    scale: true,
    min: range ? range[0] : null,
    max: range ? range[1] : null,
    axisLine: { show: true, onZero: false, lineStyle: { color: INK } },
    axisTick: { show: true },
    axisLabel: { color: INK, formatter: label, showMaxLabel: !ragged },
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
    symbol: "none",
    markLine: {
      symbol: "none",
      precision: 12,
      lineStyle: { type: "dashed", color: INK, width: 1 },
      label: { show: layer.name !== "", formatter: () => layer.name, align: onTheRight ? "right" : "left", color: INK },
      data: [{ [layer.axis + "Axis"]: at }],
    },
  };
}

function series(layer, chart, index) {
  const half = chart.cell / 2;
  const colour = COLOURS[index % COLOURS.length];
  switch (layer.kind) {
    case "bars":
      return boxes(layer, (x, y) => [[x - half, 0], [x + half, y]], "#9cc4de");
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
        lineStyle: { width: chart.categories ? 0.5 : layer.name ? 1.5 : 1 },
      };
  }
}

function options(chart, legendHeight) {
  const drawn = chart.layers.filter((layer) => layer.kind !== "rule");
  const rules = chart.layers.filter((layer) => layer.kind === "rule");
  const result = {
    animation: false,
    useUTC: true,
    backgroundColor: "#ffffff",
    textStyle: { fontFamily: "Helvetica, Arial, sans-serif" },
    grid: { left: 62, right: 16, top: 22, bottom: 42 + legendHeight },
    legend: { bottom: 0, itemHeight: 9, itemWidth: 18, data: drawn.map((layer) => layer.name).filter(Boolean) },
    xAxis: axis(chart.x, chart.xRange, 26),
    yAxis: axis(chart.y, chart.yRange, 48),
    series: drawn.map((layer, i) => series(layer, chart, i)).concat(rules.map((layer) => rule(layer, chart))),
  };
  if (chart.x === "lags") result.xAxis.minInterval = 1;
  if (chart.x === "date") Object.assign(result.xAxis, { type: "time", axisLabel: { color: INK, hideOverlap: true } });
  if (chart.categories) Object.assign(result.xAxis, { type: "category", data: chart.categories, axisLabel: { color: INK } });
  if (chart.logarithmic) Object.assign(result.yAxis, { max: 0, minInterval: 1, axisLabel: { color: INK, formatter: (power) => label(10 ** power) } });
  if (chart.rows) {
    Object.assign(result.grid, { left: 130, right: 76 });
    Object.assign(result.yAxis, { interval: 1, inverse: true, splitLine: { show: false }, axisLabel: { color: INK, width: 120, overflow: "truncate", formatter: (row) => chart.rows[row] ?? "" } });
    Object.assign(result.xAxis, { minInterval: 1, axisLine: { onZero: false } });
    result.visualMap = { min: -chart.reach, max: chart.reach, dimension: 2, right: 6, top: 20, itemHeight: 90, text: [String(chart.reach), String(-chart.reach)], inRange: { color: ["#0072b2", "#ffffff", "#ffffff", "#d55e00"] } };
  } else if (drawn.some((layer) => layer.kind === "heat")) {
    const max = Math.max(6, Math.ceil(Math.max(...drawn[0].points.map((point) => point[2]))));
    result.visualMap = { min: 0, max, dimension: 2, right: 30, top: 30, text: [String(max), "0"], inRange: { color: VIRIDIS } };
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

const figures = document.querySelectorAll("figure");
JSON.parse(document.getElementById("charts").textContent).forEach((chart, i) => {
  const element = figures[i].querySelector(".chart");
  const names = chart.layers.filter((layer) => layer.kind !== "rule" && layer.name);
  const width = names.reduce((sum, layer) => sum + 6 * layer.name.length + 50, 0);
  const legendHeight = 21 * Math.ceil(width / element.clientWidth);
  const heat = chart.layers.some((layer) => layer.kind === "heat");
  element.style.height = `${(chart.rows ? 110 + 16 * chart.rows.length : heat ? 480 : ["t", "date"].includes(chart.x) ? 190 : 240) + legendHeight}px`;
  if (heat) element.style.maxWidth = "680px";
  const drawing = echarts.init(element, null, { renderer: "svg" });
  drawing.setOption(options(chart, legendHeight));
  window.addEventListener("resize", () => drawing.resize());
  figures[i].querySelector("button").addEventListener("click", () => save(figures[i], i + 1));
});
