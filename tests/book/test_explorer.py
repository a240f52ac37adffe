"""The landing page's explorer, driven by keyboard and compared with pmlib."""

import numpy as np
import pytest
from playwright.sync_api import expect

from pmlib import FiniteChain, GaussianNoise, bounds
from pmlib.paper.explorer import INEFFICIENCIES, SIGMAS
from tools.browser import PHONE


@pytest.fixture
def page(visit):
    return visit("index")


def shown(page, name):
    return float(page.locator(f"[data-show={name}]").text_content())


def choose(page, sigma, inefficiency):
    positions = {
        "sigma": SIGMAS.tolist().index(sigma),
        "inefficiency": INEFFICIENCIES.index(inefficiency),
    }
    for name, position in positions.items():
        slider = page.locator(f"input[name={name}]")
        slider.fill(str(max(position - 1, 0)))
        slider.press("ArrowRight" if position else "Home")
    assert (shown(page, "sigma"), shown(page, "inefficiency")) == (sigma, inefficiency)


def cost_by_linear_algebra(sigma, inefficiency):
    """Two states that never reject and have the explorer's autocorrelations, so its cost too."""
    switch = 1 / (1 + inefficiency)
    chain = FiniteChain([0.5, 0.5], [[1 - switch, switch], [switch, 1 - switch]])
    noise = GaussianNoise(sigma).discretise(500)
    return chain.pseudo_marginal_inefficiency([0, 1], noise) / inefficiency / sigma**2


def test_values_equal_those_of_pmlib(page):
    for sigma, inefficiency in [(0.3, 1), (0.92, 1), (1.2, 4), (1.68, 20), (2.4, 2), (2.4, 1000)]:
        choose(page, sigma, inefficiency)
        lower, upper3, upper4 = (
            bounds.computing_time(bound, sigma, inefficiency)
            for bound in (bounds.lrif1, bounds.urif3, bounds.urif4)
        )
        # The page rounds to two decimals, and the grid of 500 errors adds a little.
        cost = cost_by_linear_algebra(sigma, inefficiency)
        assert shown(page, "cost") == pytest.approx(cost, abs=0.005 + 2e-4 * cost)
        assert shown(page, "lower") == pytest.approx(lower, abs=0.00501)
        assert shown(page, "upper") == pytest.approx(min(upper3, upper4), abs=0.00501)
        acceptance = 100 * GaussianNoise(sigma).acceptance
        assert shown(page, "acceptance") == pytest.approx(acceptance, abs=0.0501)


def test_the_best_sigma_is_the_cheapest_and_rises_with_the_inefficiency(page):
    step = SIGMAS[1] - SIGMAS[0]
    best, curves = [], set()
    for inefficiency in (1, 10, 1000):
        choose(page, 1.2, inefficiency)
        best.append(shown(page, "best"))
        curves.add(page.locator(".costs .curve").get_attribute("d"))
        costs = [cost_by_linear_algebra(best[-1] + k * step, inefficiency) for k in (-1, 0, 1)]
        assert np.argmin(costs) == 1
    assert len(curves) == 3
    assert best[0] < best[1] < best[2]


def test_the_chain_sticks_as_sigma_grows(page):
    stuck = []
    for sigma in (0.3, 1.2, 2.4):
        choose(page, sigma, 1)
        stuck.append(page.locator(".trace .stays").get_attribute("d").count("M"))
        assert stuck[-1] == shown(page, "iterations") - shown(page, "accepted")
    assert stuck[0] < stuck[1] < stuck[2]


def test_uneven_noise_sticks_at_once_and_at_a_high_theta(page):
    """The first page's last task, as its answer has it."""
    choose(page, 1.2, 1)
    level = shown(page, "accepted"), shown(page, "longest")
    assert not page.locator("[data-show=caution]").text_content()
    page.locator("input[name=slope]").fill("3")
    assert shown(page, "accepted") < level[0] / 2
    assert shown(page, "longest") > 3 * level[1]
    assert shown(page, "where") > 1
    assert page.locator("[data-show=caution]").text_content()
    assert page.locator(".trace .held").get_attribute("d").count("L") == 150


def test_the_third_tasks_answer_is_what_the_explorer_shows(page):
    losses = []
    for inefficiency in INEFFICIENCIES:
        choose(page, 1.2, inefficiency)
        losses.append(shown(page, "extra"))
    assert max(losses) in (losses[0], losses[-1])
    assert f"About {max(losses):.0f}% at worst" in page.locator("article").text_content()


def test_a_phone_shows_both_pictures_beside_the_slider(visit):
    page = visit("index", PHONE)
    page.locator("input[name=inefficiency]").evaluate("e => e.scrollIntoView({block: 'center'})")
    for part in ("input[name=sigma]", ".trace", ".costs"):
        expect(page.locator(part)).to_be_in_viewport(ratio=0.99)


def test_the_chain_accepts_at_the_rate_that_pmlib_gives(page):
    choose(page, 0.92, 4)  # its first 150 iterations leave the start behind
    batch = 100
    totals = page.locator("button[name=step]").evaluate(
        """(button, batch) => Array.from({length: 41}, () => {
            for (let i = 0; i < batch; i++) button.click();
            return Number(document.querySelector("[data-show=accepted]").textContent);
        })""",
        batch,
    )
    rates = np.diff(totals) / batch
    error = rates.std(ddof=1) / np.sqrt(rates.size)
    assert abs(rates.mean() - GaussianNoise(0.92).acceptance) < 4 * error


def test_run_step_and_reset_work_by_keyboard(page):
    iterations = page.locator("[data-show=iterations]")
    page.locator("input[name=sigma]").focus()
    for key in ["Tab", "Tab", "Tab", "Enter"]:  # past the other sliders, to Run
        page.keyboard.press(key)
    expect(iterations).not_to_have_text("150")
    expect(page.locator("button[name=run]")).to_have_text("Pause")
    page.keyboard.press("Tab")
    traces = []
    for _ in range(2):
        for key in ["Tab", "Enter"]:  # Reset
            page.keyboard.press(key)
        assert shown(page, "iterations") == 0
        for key in ["Shift+Tab", *["Space"] * 12]:  # Step
            page.keyboard.press(key)
        assert shown(page, "iterations") == 12
        traces.append(page.locator(".trace .moves").get_attribute("d"))
    assert traces[0] == traces[1]
