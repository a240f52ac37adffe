"""The website, as a reader's browser shows it."""

import re

import nbformat
import pytest
from playwright.sync_api import expect

from tools import contents, notebooks
from tools.browser import DESKTOP, PHONE, unfold

expect.set_options(timeout=180_000)


def bad_maths(page):
    """Formulas that MathJax left alone or refused. It shows an unknown command in red."""
    return page.locator(
        "article .math:not(:has(mjx-container)), mjx-merror, mjx-mtext[style*='color: red']"
    ).all_text_contents()


def sideways_scroll(page):
    """How many pixels too wide the page is, or the column that holds its text."""
    return page.locator("html, .bd-article-container, article").evaluate_all(
        "boxes => Math.max(...boxes.map(box => box.scrollWidth - box.clientWidth))"
    )


def smallest_type(page):
    """In pixels on the screen, for figures in the book's style: 12 points, at 130 to the inch."""
    return page.locator("article figure > img").evaluate_all(
        """pictures => Math.min(99, ...pictures.map(picture =>
            12 / 72 * 130 * picture.getBoundingClientRect().width / picture.naturalWidth))"""
    )


def tap_every_solution(page):
    solutions = page.locator("article .solution.admonition").all()
    for solution in solutions:
        body = solution.locator("> :not(.admonition-title)").first
        expect(body).to_be_hidden()
        solution.locator("> .admonition-title").click()  # in the middle, on its words
        expect(body).to_be_visible()
    assert "#" not in page.url
    return len(solutions)


@pytest.mark.parametrize("name", contents.pages())
def test_page_opens_its_solutions_typesets_its_maths_and_fits_the_screen(visit, name):
    page = visit(name, PHONE)
    source = contents.source(name).read_text("utf-8")
    assert tap_every_solution(page) == source.count("\n```{solution-start}")
    unfold(page)
    assert bad_maths(page) == []
    for viewport in (DESKTOP, PHONE):
        page.set_viewport_size(viewport)
        assert sideways_scroll(page) == 0, viewport
    assert smallest_type(page) >= 9.9


def test_those_checks_notice_a_broken_page(visit, faults):
    page = visit("index", PHONE)
    assert page.locator("article mjx-container").count() > 0
    page.locator("article").evaluate(
        r"""async article => {
            article.innerHTML += `<p class="math">\\(\\nonsense\\)</p><p class="math">\\(x^\\)</p>
                <div style="width: 900px">wide</div>`;
            await MathJax.typesetPromise();
            await fetch("http://localhost:" + location.port).catch(() => {});  // another origin
        }"""
    )
    assert len(bad_maths(page)) == 2
    assert sideways_scroll(page) > 0
    assert faults.pop().startswith("outside request")


def search(page, words):
    page.get_by_role("button", name="Search").first.click()
    page.keyboard.type(words)
    page.keyboard.press("Enter")
    page.wait_for_url("**/search.html?q=*")
    return page.locator("#search-results li a")


def test_search_finds_jump_chain(visit):
    page = visit("index")
    results = search(page, "jump chain")
    results.and_(page.locator("[href*='chapters/inefficiency.html']")).first.click()
    expect(page.locator("article")).to_contain_text("jump chain")


@pytest.mark.parametrize(
    ("words", "wanted"), [("Theorem 1", "div#theorem-main"), ("errata", "#errata > :first-child")]
)
def test_the_first_search_result_opens_at_the_thing_itself(visit, words, wanted):
    page = visit("index")
    search(page, words).first.click()
    expect(page.locator(wanted)).to_be_in_viewport()


def test_the_menu_works_on_a_phone(visit):
    page = visit("index", PHONE)
    link = page.locator(".bd-sidebar-primary").get_by_role("link", name="Bibliography")
    expect(link).to_be_hidden()
    page.locator("button.primary-toggle").click()
    link.click()
    expect(page.locator("article h1")).to_contain_text("Bibliography")


def test_contents_closes_on_a_phone_and_goes_to_the_section(visit):
    page = visit("index", PHONE)
    page.locator("button.secondary-toggle").click()
    link = page.locator("dialog .toc-entry a").last
    heading = page.locator(f"{link.get_attribute('href')} > h2")
    link.click()
    expect(page.locator("dialog[open]")).to_have_count(0)
    expect(heading).to_be_in_viewport()


def test_copied_commands_have_no_prompts(visit):
    page = visit("reference/claims")
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    commands = page.locator("div.highlight", has_text="pmlib validate").first
    commands.hover()
    commands.locator("button.copybtn").click()
    copied = page.evaluate("navigator.clipboard.readText()")
    assert re.match("pmlib ", copied) and "$" not in copied


def test_printing_is_dark_on_white_with_folded_values_open(visit):
    page = visit("reference/claims", theme="dark")
    look = """() => [
        getComputedStyle(document.querySelector("article p")).color.match(/\\d+/)[0] < 128,
        !document.querySelector(".cell_output details:not([open])"),
    ]"""
    assert page.evaluate(look) == [False, False]
    page.evaluate(f"addEventListener('beforeprint', () => window.printed = ({look})())")
    page.pdf(page_ranges="1")
    assert page.evaluate("printed") == [True, True]
    assert page.evaluate(look) == [False, False]


def test_the_download_button_gives_a_notebook_that_runs(visit, tmp_path):
    page = visit("index")
    page.get_by_role("button", name="Download this page").click()
    with page.expect_download() as download:
        page.get_by_role("link", name=".ipynb").click()
    download.value.save_as(tmp_path / "index.ipynb")
    executed = notebooks.run(nbformat.read(tmp_path / "index.ipynb", as_version=4))
    assert "pm-explorer" in nbformat.writes(executed)
