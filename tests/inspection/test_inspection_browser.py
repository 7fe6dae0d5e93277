from dataclasses import replace

import pytest
from browsing import chromium
from handmade_views import MARKUP, cat_view, view_without_candidates

from structebmt.inspection.contrast import contrasted
from structebmt.inspection.page import notebook_html, to_html
from structebmt.inspection.ranking import ORDERS, Scored, rank_pairs
from structebmt.inspection.report import report_html

AS_ALIGNED = ["7.20", "+0.400", "3 of 4", "0.950"]


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def show(browser, tmp_path):
    """Opens HTML from a file. The test fails if the page has an error or asks for anything."""
    path, faults = tmp_path / "page.html", []
    page = browser.new_page(offline=True, viewport={"width": 1400, "height": 1400})
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: faults.append(message.text))
    page.on("request", lambda asked: asked.url == path.as_uri() or faults.append(asked.url))

    def show(html):
        path.write_text(html, encoding="utf-8")
        page.goto(path.as_uri())
        return page

    yield show
    page.close()
    assert faults == []


def switch(scope, c):
    return scope.locator(f'[role=switch][data-candidate="{c}"]')


def totals(scope):
    return scope.locator("[data-figure]").all_text_contents()


def counts(scope, *selectors):
    return [scope.locator(selector).count() for selector in selectors]


def test_pointing_lights_edges_paths_nodes_and_cells(show):
    page = show(to_html(cat_view()))
    at_rest = counts(page, ".chords .support", ".chords .conflict")
    switch(page, 1).hover()
    assert counts(page, ".chords .support", ".chords .conflict") == [1, 2]
    assert page.locator(".lit .words").all_text_contents() == ["猫が", "fish"]
    assert counts(page, "[data-cell].lit", "tr.lit") == [3, 1]

    page.locator(".tie", has_text="#0 猫が = The cat conflict -2.00 at (0, 6)").hover()
    assert counts(page, "[data-side=ja] .route", "[data-side=en] .route.conflict") == [0, 2]
    assert page.locator("[data-cell].lit").text_content() == "-2.00"

    page.mouse.move(0, 0)
    assert counts(page, ".lit", ".route") == [0, 0]
    assert counts(page, ".chords .support", ".chords .conflict") == at_rest


def test_switching_shows_the_new_objective_and_score(show):
    page = show(to_html(cat_view()))
    switch(page, 1).click()
    assert totals(page) == ["5.20", "-0.217", "4 of 4", "0.950"]
    page.get_by_label("#0", exact=True).uncheck()
    assert totals(page) == ["3.50", "0.000", "3 of 4", "0.950"]
    assert page.locator("[data-change=objective]").text_content() == " (-3.70)"
    assert switch(page, 0).get_attribute("aria-checked") == "false"
    page.get_by_role("button", name="Reset").click()
    assert totals(page) == AS_ALIGNED
    assert page.get_by_label("#0", exact=True).is_checked()


def test_the_keyboard_does_all_that_the_pointer_does(show):
    page = show(to_html(cat_view()))
    for key in ("Tab", "ArrowUp", "ArrowRight"):
        page.keyboard.press(key)
    assert page.locator(".readout b").text_content() == "#3 食べた = ate"
    assert counts(page, ".chords .chord", "[data-side=ja] .route.support") == [1, 1]
    page.keyboard.press("Space")
    assert totals(page) == ["5.20", "+0.200", "2 of 4", "0.950"]
    page.keyboard.press("Enter")
    assert totals(page) == AS_ALIGNED


def test_conflict_is_dashed_and_the_page_follows_a_dark_system(show):
    page = show(to_html(cat_view()))

    def style(selector, name):
        return page.locator(selector).first.evaluate(f"it => getComputedStyle(it).{name}")

    assert style(".chords .support", "strokeDasharray") == "none"
    assert style(".chords .conflict", "strokeDasharray") != "none"
    assert style("html", "backgroundColor") == "rgb(255, 255, 255)"
    page.emulate_media(color_scheme="dark")
    assert style("html", "backgroundColor") == "rgb(21, 24, 29)"


def test_markup_stays_text_even_when_pointed_at(show):
    page = show(to_html(cat_view(MARKUP)))
    switch(page, 0).hover()
    assert MARKUP in page.locator("header").text_content()
    assert MARKUP in page.locator(".readout").text_content()
    assert counts(page, "img", "script") == [0, 1]


def test_notebook_cells_do_not_disturb_each_other(show):
    views = (cat_view(), cat_view(), view_without_candidates())
    page = show('<!DOCTYPE html><meta charset="utf-8">' + "".join(map(notebook_html, views)))
    first, second, empty = page.locator(".structebmt-pair").all()
    empty.click()
    switch(second, 3).click()
    assert (totals(first), totals(second)[2]) == (AS_ALIGNED, "2 of 4")
    assert counts(first, ".lit") == [0]


def test_a_report_opens_each_pair(show):
    pairs = [Scored(n, "猫", "cat", 0.4, 0.95, cat_view) for n in (1, 2)]
    page = show("".join(report_html(rank_pairs(pairs, ORDERS["sum"], 5), "pairs.tsv")))
    entry = page.locator("details").last
    assert not switch(entry, 3).is_visible()
    entry.locator("summary").click()
    switch(entry, 3).click()
    assert totals(entry)[0] == "5.20"


def test_a_link_gives_its_verdict_where_it_is_pointed_at(show):
    page = show(to_html(cat_view()))
    switch(page, 1).hover()
    tip, disc = page.locator(".tip"), switch(page, 1).bounding_box()
    assert "rejected: beaten by #0 猫が = The cat" in tip.text_content()
    assert all(0 < tip.bounding_box()[axis] - disc[axis] < 40 for axis in "xy")
    switch(page, 0).focus()
    assert "kept: its evidence is enough; supported most by #3 食べた = ate" in tip.text_content()


def test_the_switch_shows_the_pair_without_consistency_and_marks_what_changes(show):
    full = cat_view()
    candidates = [*full.candidates[:3], replace(full.candidates[3], kept=False)]
    without = replace(full, candidates=candidates, links=full.links[:2], objective=5.0)
    page = show(to_html(contrasted(full, without, shows_full=True)))
    page.get_by_role("button", name="Without consistency", pressed=False).click()
    assert totals(page)[::2] == ["5.00", "2 of 4"]
    assert counts(page, "[data-candidate='3'] .halo", ".link-change.lost", ".gained") == [1, 1, 0]
    assert "links lost: 食べた = ate (4-2)" in page.text_content(".changes")
    page.keyboard.press("Enter")
    assert (totals(page), counts(page, ".halo")) == (AS_ALIGNED, [0])
