"""Past a limit the refusal is quick and clear, under a cap on memory and processor time."""

import io
import sys
import zipfile

import pytest

import cuaderno
from tests.ships import command, example, example_text

BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12)
)
SOUND = example_text("atunero")
FILES = {
    "size": ("# padding\n" * 300_000, "larger than the limit of 2 MB"),
    "nesting": ("hull: " + "[" * 500_000, "deeper than the limit of 20"),
    "block nesting": ("- " * 500_000, "deeper than the limit of 20"),
    "alias bomb": (BOMB, "over the limit of 200000 values"),
    "long aliased text": (f"a: &a {'x' * 1_000_000}\nb: [{'*a, ' * 900}]", "characters"),
    "aliases": (f"a: &a 1\nb: [{'*a, ' * 5000}]", "more aliases than the limit"),
    "own alias": ("a: &a [*a]", "no earlier anchor"),
    "list": (example_text("atunero", {"speeds.range_kt": [19] * 5000}), "5000 items, over the limit of 2000"),
    "keys": (SOUND + "".join(f"k{n}: 1\n" for n in range(90_000)), "more problems than these"),
    "exponent": (SOUND.replace("17.999", "1e999999999"), "hull.beam_m"),
    "digits": (SOUND.replace("17.999", "9" * 500_000), "not a number"),
    "tag": ("a: !!python/object/apply:os.getcwd []", "YAML tag"),
    "table": (example_text("atunero", {"resistance.tank.ship_results": "long.csv"}), "more rows than the limit"),
    "workbook": (example_text("atunero", {"resistance.tank.ship_results": "packed.xlsx"}), "unpacked, it is over"),
}


def capped():
    import resource

    resource.setrlimit(resource.RLIMIT_DATA, (600_000_000,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (10, 10))


@pytest.mark.skipif(sys.platform != "linux", reason="the caps are Linux's")
@pytest.mark.parametrize("name", FILES)
def test_a_file_past_a_limit_is_refused(tmp_path, name):
    text, words = FILES[name]
    (tmp_path / "ship.yaml").write_text(text, "utf-8")
    (tmp_path / "long.csv").write_text("speed_kt,resistance_kN\n" + "1,1\n" * 400_000)
    if name == "workbook":
        with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("xl/sharedStrings.xml", b" " * 50_000_000)
        (tmp_path / "packed.xlsx").write_bytes(buffer.getvalue())
    done = command("validate", tmp_path / "ship.yaml", preexec_fn=capped, timeout=60)
    assert (done.returncode, words in done.stderr, "Traceback" in done.stderr) == (2, True, False)


def calls_to_run(changes):
    """A count of function calls, which unlike a time is the same on a busy machine."""
    project, calls = example("atunero", {"uncertainty.samples": 0} | changes), 0

    def count(*_):
        nonlocal calls
        calls += 1

    sys.setprofile(count)
    try:
        cuaderno.run(project)
    finally:
        sys.setprofile(None)
    return calls


@pytest.mark.parametrize(
    "changes",
    [
        lambda size: {"speeds.range_kt": [15 + 5 * step / size for step in range(size)]},
        lambda size: {
            "engines.candidates": [
                {"model": f"E{step}", "rated_power_kW": 7000 + 10 * step, "rated_rpm": 600} for step in range(size)
            ]
        },
    ],
    ids=["speeds", "candidates"],
)
def test_ten_times_the_list_costs_under_ten_times_the_work(changes):
    assert calls_to_run(changes(1000)) < 10 * calls_to_run(changes(100))
