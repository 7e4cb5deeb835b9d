"""The scenarios that have no twin, and so time tuirun alone."""

from collections.abc import Iterator
from statistics import median

from steps import Entry, opened, pressed, showing

Figures = Iterator[tuple[str, float]]

TYPED = "qzjxkvbwy"
F2 = "\x1bOQ"


def highlight(entry: Entry) -> Figures:
    with entry.launch() as terminal:
        opened(terminal, "ready")
        yield "highlight", pressed(terminal, F2, "def total_1(")
        lines = [f"{TYPED[:count]}def total_1(" for count in range(1, len(TYPED) + 1)]
        yield "highlight-key", median(pressed(terminal, *step) for step in zip(TYPED, lines))


def styles(entry: Entry) -> Figures:
    with entry.launch() as terminal:
        opened(terminal, "item-1 ")
        moves = [(f"\x1b[<35;3;{row}M", f"over <item-{row}>") for row in range(2, 11)]
        yield "hover", median(pressed(terminal, *move) for move in moves)
        themes = ["nord", "gruvbox", "dracula", "monokai", "textual-light"]
        yield "theme", median(pressed(terminal, "t", f"theme <{name}>") for name in themes)


def animation(entry: Entry) -> Figures:
    with entry.launch() as terminal:
        opened(terminal, "ready")
        cpu = terminal.cpu_seconds()
        terminal.send("a")
        terminal.listen(2.2)
        terminal.wait_for(showing("frames"), "the count of frames")
        frames = int(terminal.screen.text()[0].split()[0])
        yield "frame-rate", frames / 2
        yield "frame", (terminal.cpu_seconds() - cpu) * 1000 / frames


def stream(entry: Entry) -> Figures:
    with entry.launch() as terminal:
        opened(terminal, "ready")
        terminal.send(F2)
        terminal.wait_for_bytes(b"line-")
        times = []
        for key in TYPED:
            terminal.listen(0.1)
            begun = terminal.send(key)
            times.append((terminal.wait_for_bytes(key.encode()) - begun) * 1000)
        yield "stream-key", median(times)
