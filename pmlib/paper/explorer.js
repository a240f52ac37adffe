// Draws the table that explorer.py computed, and runs the chain that it describes.
document.querySelectorAll(".pm-explorer:not([data-started])").forEach((root) => {
  root.dataset.started = "";
  const find = (selector) => root.querySelector(selector);
  find(".still").remove();
  find(".live").style.display = "";
  const table = JSON.parse(find("script").textContent);
  const [sigmaSlider, inefficiencySlider, slopeSlider] = root.querySelectorAll("input");
  const WINDOW = 150; // iterations on show
  const LONG_RUN = 20000;
  const FRAME = { left: 46, right: 308, top: 10, bottom: 208 };

  // The chain

  // A seeded generator (Park and Miller's), so that Reset replays the same chain.
  let seed, chain;
  const uniform = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const sigma = () => table.sigma[sigmaSlider.value];
  const sigmaAt = (theta) => sigma() * slopeSlider.value ** (theta / 2);
  const curves = () => table.chains[inefficiencySlider.value];

  function restart(iterations) {
    seed = 20150601;
    // Start at θ = 2, with the mean error that a chain holds there. Where the noise is high, long
    // stays are rare, so a chain that started at 0 could look healthy for minutes.
    const [theta, z] = [2, sigmaAt(2) ** 2 / 2];
    chain = { theta, z, path: [theta], held: [z], iterations: 0, accepted: 0, stay: 1, longest: 0 };
    while (chain.iterations < iterations) step();
  }

  function step() {
    const phi = (curves().inefficiency - 1) / (curves().inefficiency + 1);
    const theta = phi * chain.theta + Math.sqrt(1 - phi ** 2) * normal();
    const z = -(sigmaAt(theta) ** 2) / 2 + sigmaAt(theta) * normal();
    // The proposal is reversible for the target, so only the two errors are left in the ratio.
    if (Math.log(uniform()) < z - chain.z) {
      Object.assign(chain, { theta, z, accepted: chain.accepted + 1, stay: 1 });
    } else if (++chain.stay > chain.longest) {
      Object.assign(chain, { longest: chain.stay, where: chain.theta });
    }
    chain.iterations += 1;
    if (chain.path.push(chain.theta) > WINDOW + 1) chain.path.shift();
    if (chain.held.push(chain.z) > WINDOW + 1) chain.held.shift();
  }

  // Drawing

  const scale = (low, high, from, to) => (value) =>
    from + (to - from) * Math.min(1, Math.max(0, (value - low) / (high - low)));
  const line = (points) => "M" + points.map((p) => p.map((v) => v.toFixed(1))).join("L");
  const path = (name, d) => `<path class="${name}" d="${d}"/>`;
  const text = (x, y, words, style = "") =>
    `<text x="${x}" y="${y}" style="${style}">${words}</text>`;

  function axes(x, xTicks, xLabel, y, yTicks, yLabel, frame = FRAME) {
    const { left, right, top, bottom } = frame;
    return [
      ...xTicks.map((t) => path("rule", `M${x(t)},${top}V${bottom}`) + text(x(t), bottom + 17, t)),
      ...yTicks.map((t) => path("rule", `M${left},${y(t)}H${right}`)),
      ...yTicks.map((t) => text(left - 6, y(t) + 4, t, "text-anchor: end")),
      text((left + right) / 2, bottom + 36, xLabel),
      text(-(top + bottom) / 2, 13, yLabel, "transform: rotate(-90deg)"),
    ].join("");
  }

  function show(values) {
    for (const [name, value] of Object.entries(values)) {
      find(`[data-show="${name}"]`).textContent = value;
    }
  }

  function drawCosts() {
    const { cost, lower, upper, inefficiency } = curves();
    const chosen = sigmaSlider.value;
    const best = cost.indexOf(Math.min(...cost));
    const x = scale(table.sigma[0], table.sigma.at(-1), FRAME.left, FRAME.right);
    const logarithmic = scale(0, Math.log(120), FRAME.bottom, FRAME.top);
    const y = (value) => logarithmic(Math.log(value));
    const points = (values) => values.map((value, i) => [x(table.sigma[i]), y(value)]);
    find(".costs").innerHTML =
      axes(x, [0.5, 1, 1.5, 2], "Noise level σ", y, [1, 3, 10, 30, 100], "Cost (log scale)") +
      path("bounds", line([...points(upper), ...points(lower).reverse()]) + "Z") +
      path("upper", line(points(upper))) +
      path("lower", line(points(lower))) +
      path("curve", line(points(cost))) +
      path("best", `M${x(table.sigma[best])},${FRAME.top + 32}V${FRAME.bottom}`) +
      text(x(table.sigma[best]), FRAME.top + 26, "best") +
      path("chosen", line([points(cost)[chosen]]) + "h0");
    show({
      sigma: sigma().toFixed(2),
      inefficiency,
      slope: slopeSlider.value,
      caution: slopeSlider.value > 1 ? "But all this assumes the same σ at every θ, and yours varies." : "",
      best: table.sigma[best].toFixed(2),
      least: cost[best].toFixed(2),
      cost: cost[chosen].toFixed(2),
      extra: (100 * (cost[chosen] / cost[best] - 1)).toFixed(0),
      lower: lower[chosen].toFixed(2),
      upper: upper[chosen].toFixed(2),
      acceptance: (100 * table.acceptance[chosen]).toFixed(1),
    });
    // The sliders hold positions in the table, which a screen reader should not read out.
    sigmaSlider.setAttribute("aria-valuetext", sigma().toFixed(2));
    inefficiencySlider.setAttribute("aria-valuetext", inefficiency);
  }

  function drawChain() {
    const first = Math.max(0, chain.iterations - WINDOW);
    const x = scale(first, first + WINDOW, FRAME.left, FRAME.right);
    const [above, below] = [{ ...FRAME, bottom: 112 }, { ...FRAME, top: 122 }];
    const y = scale(-3.5, 3.5, above.bottom, above.top);
    const z = scale(-3, 8, below.bottom, below.top);
    const ticks = [0, 1, 2, 3].map((i) => 50 * (Math.ceil(first / 50) + i));
    const points = chain.path.map((theta, i) => [x(first + i), y(theta)]);
    const stays = points.map((point, i) =>
      chain.path[i] === chain.path[i - 1] ? line([points[i - 1], point]) : "",
    );
    find(".trace").innerHTML =
      axes(x, [], "", y, [-2, 0, 2], "Parameter θ", above) +
      axes(x, ticks.filter((t) => t <= first + WINDOW), "Iteration", z, [0, 3, 6], "Held error", below) +
      path("held", line(chain.held.map((error, i) => [x(first + i), z(error)])) + "h0") +
      path("moves", line(points) + "h0") +
      path("stays", stays.join(""));
    show({ accepted: chain.accepted, iterations: chain.iterations });
  }

  // Controls

  let timer = null;

  function setRunning(running) {
    clearInterval(timer);
    timer = running ? setInterval(advance, 60) : null;
    find("[name=run]").textContent = running ? "Pause" : "Run";
  }

  function advance() {
    if (!root.isConnected) setRunning(false); // a notebook has replaced this output
    step();
    drawChain();
  }

  function update() {
    restart(LONG_RUN);
    show({ longest: chain.longest, where: chain.where.toFixed(1) });
    restart(WINDOW); // a full window, so that the change shows at once
    drawCosts();
    drawChain();
  }

  Object.assign(sigmaSlider, { max: table.sigma.length - 1, value: table.sigma.indexOf(1.2) });
  Object.assign(inefficiencySlider, { max: table.chains.length - 1, value: 2 });
  root.addEventListener("input", update);
  find("[name=run]").addEventListener("click", () => setRunning(timer === null));
  find("[name=step]").addEventListener("click", () => {
    setRunning(false);
    advance();
  });
  find("[name=reset]").addEventListener("click", () => {
    setRunning(false);
    restart(0);
    drawChain();
  });
  update();
  setRunning(!matchMedia("(prefers-reduced-motion: reduce)").matches);
});
