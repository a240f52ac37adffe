"""The particle stepper, the folded checks and the numbering."""

import itertools
import re

import numpy as np
import pytest
from bs4 import BeautifulSoup

from pmlib.paper.stepper import Cloud, stepper_html
from tools import contents, reading
from tools.checks import split_checks


def test_the_stepper_moves_weighs_and_keeps_its_particles(visit):
    stepper = visit("particle-filters").locator(".pm-stepper")
    count = stepper.locator(".moved:visible").count()
    for word in ["Move", "Weigh", "Resample"]:
        assert stepper.locator(".live p").text_content().startswith(word)
        stepper.get_by_role("button", name="Step").press("Enter")
    copies = stepper.locator(".copy:visible").all()
    parents = {copy.get_attribute("cy") for copy in copies}
    assert len(copies) == len(parents) + stepper.locator(".killed:visible").count() == count
    assert stepper.locator(".moved:visible").count() == 2 * count
    stepper.get_by_role("button", name="Reset").click()
    assert stepper.locator("g:visible").count() == 1


def test_the_stepper_shows_each_cross_and_keeps_its_last_picture(browser):
    """Even where the particles coincide."""
    cloud = Cloud(np.array([0.0] * 6 + [0.01, 1]), np.ones(8), np.array([0] * 5 + [7] * 3))
    page = browser.new_page()
    page.set_content(stepper_html([cloud] * 4, np.zeros(4)))
    for _ in range(15):
        page.get_by_role("button", name="Step").press("Enter")
    words = page.locator("p").text_content()
    assert "last observation" in words
    crosses = page.locator(".killed:visible").evaluate_all(
        "crosses => crosses.map(cross => cross.getBoundingClientRect().toJSON())"
    )
    assert len(crosses) == 4 * int(re.search(r"(\d+) killed", words)[1]) == 24
    for a, b in itertools.combinations(crosses, 2):
        assert max(abs(a["x"] - b["x"]), abs(a["y"] - b["y"])) > a["width"]


def test_reading_time_counts_what_is_open_before_the_exercises(tmp_path):
    words, path = "word " * 300, tmp_path / "page.md"
    path.write_text(
        f"{words}\n\n$$a + b$$\n\n$$c$$\n\n$$d$$\n\n"
        + "```{code-cell}\n" + "x = 1\nassert x\n" * 15 + "```\n\n"
        + "```{code-cell}\n:tags: [hide-input]\n" + "x = 1\n" * 99 + "```\n\n"
        + f"```{{exercise}}\n{words}\n```\n\n```{{solution-start}} a\n```\n\n{words}\n\n"
        + "```{code-cell}\n" + "x = 1\n" * 99 + "```\n\n```{solution-end}\n```\n"
    )  # fmt: skip
    assert reading.statement(path) == "About 5 minutes to read, and then 1 exercise."  # 2 + 2 + 1


def test_checks_leave_the_code_unless_they_are_all_of_a_block():
    loop = "for k in x:\n    assert k"
    source = f"x = [1]\nassert (\n    x\n)\n{loop}\nif x:\n    y = 2\n    assert y"
    code, checks = split_checks(source)
    assert code == f"x = [1]\n{loop}\nif x:\n    y = 2"
    assert checks == "assert (\n    x\n)\nassert y"


@pytest.mark.parametrize("name", contents.notebooks())
def test_every_figure_has_a_number_and_a_caption(site, name):
    page = BeautifulSoup((site / "chapters" / f"{name}.html").read_text("utf-8"), "html.parser")
    for picture in page.select("article img"):  # an interactive picture has one too, as its still
        figure = picture.find_parent("figure")
        assert figure and figure.select_one(".caption-number"), picture["alt"]
        assert len(figure.select_one(".caption-text").text.split()) >= 4
