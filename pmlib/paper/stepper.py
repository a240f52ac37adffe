"""A particle filter to step through by hand. Every frame is drawn here, and a button shows them."""

import base64
from collections.abc import Iterator
from importlib import resources
from typing import NamedTuple

import numpy as np

WIDTH, HEIGHT, MARGIN = 340, 340, 16
Place = tuple[float, float]  # in pixels


class Cloud(NamedTuple):
    """The particles at one time, their weights, and the parents that resampling chose."""

    states: np.ndarray
    weights: np.ndarray
    parents: np.ndarray


def stepper_html(clouds: list[Cloud], y: np.ndarray) -> str:
    """One piece of HTML, which needs no kernel and loads nothing."""
    frames = "".join(
        f'<g data-words="{words}">{shapes}</g>' for words, shapes in _frames(clouds, y)
    )
    page = (resources.files("pmlib.paper") / "stepper.html").read_text(encoding="utf-8")
    # Where scripts may not run, as in a fresh download, the last frame stands in as an image.
    style = page[: page.index("<div")]
    still = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" '
    still += f'class="pm-stepper" style="background: white">{style}{frames}</svg>'
    encoded = base64.b64encode(still.encode()).decode()
    return page.replace("{{ frames }}", frames).replace("{{ still }}", encoded)


def _frames(clouds: list[Cloud], y: np.ndarray) -> Iterator[tuple[str, str]]:
    """The words for each step, and the shapes that it adds."""
    values = np.concatenate([y, *(cloud.states for cloud in clouds)])
    columns = np.linspace(MARGIN + 8, WIDTH, len(y), endpoint=False)

    def up(states: np.ndarray) -> np.ndarray:
        return np.interp(states, [values.min(), values.max()], [HEIGHT - 2.5 * MARGIN, MARGIN])

    copies: list[Place] = []  # where the last time's copies were drawn
    for t, cloud in enumerate(clouds):
        x, places = columns[t], _side_by_side(columns[t], up(cloud.states), gap=10)
        shapes = "".join(_dot("moved", *place, 2.5) for place in places)
        shapes += f'<text x="{x + 14:.0f}" y="{HEIGHT - 8}">time {t + 1}</text>'
        for (start_x, start_y), (end_x, end_y) in zip(copies, places, strict=False):
            shapes += f'<path d="M{start_x:.0f},{start_y:.1f}L{end_x:.0f},{end_y:.1f}"/>'
        yield f"Move. The {len(places)} particles take a random step, blind to the data.", shapes

        radii = 16 * np.sqrt(cloud.weights / cloud.weights.sum())
        shapes = "".join(_dot("weighed", *xy, r) for xy, r in zip(places, radii, strict=True))
        shapes += f'<path class="seen" d="M{x - 10:.0f},{up(y)[t]:.1f}l-10,-6v12z"/>'
        yield "Weigh. The triangle is the observation. Particles near it get more weight.", shapes

        right = max(across for across, _ in places) + 13
        copies = _side_by_side(right, up(cloud.states[cloud.parents]), gap=6)
        killed = [place for k, place in enumerate(places) if k not in cloud.parents]
        shapes = "".join(_dot("copy", *copy, 2.3) for copy in copies)
        for across, height in killed:
            shapes += f'<path class="killed" d="M{across - 4:.0f},{height - 4:.1f}l8,8m0,-8l-8,8"/>'
        words = f"Resample. Crosses mark the {len(killed)} killed. The rest leave rings as copies."
        if t == len(clouds) - 1:
            words += " That was the last observation: Reset starts again."
        yield words, shapes


def _side_by_side(left: float, heights: np.ndarray, gap: float) -> list[Place]:
    """A place for each height, as far to the left as it can be without hiding another."""
    places: list[Place] = []
    for height in heights:
        across = left
        while any(abs(across - x) < gap - 0.5 and abs(height - y) < gap for x, y in places):
            across += gap
        places.append((across, height))
    return places


def _dot(kind: str, x: float, y: float, radius: float) -> str:
    return f'<circle class="{kind}" cx="{x:.0f}" cy="{y:.1f}" r="{radius:.1f}"/>'
