"""The examples, `--load`, and experiments with methods of one's own."""
import json
import os
import pathlib
import runpy
import subprocess
import sys

import nbclient
import nbformat
import networkx
import pandas
import pytest

import menger

EXAMPLES = pathlib.Path(__file__).resolve().parents[2] / "examples"
BUILT = pathlib.Path(os.environ["MENGER"]).parent / "examples"
BRIDGE = EXAMPLES / "bridge.txt"


def example(name):
    return runpy.run_path(str(EXAMPLES / f"{name}.py"))


def shell(*words, status=0):
    done = subprocess.run(list(map(str, words)), capture_output=True, text=True, timeout=300)
    assert done.returncode == status, done.stderr
    return done


def loaded(file, *words, status=0):
    return shell(sys.executable, "-B", "-m", "menger", "--load", file, *words, status=status)


def test_boruvka_counts_components():
    boruvka = example("boruvka")["boruvka"]
    for seed in range(3):
        graph = networkx.gnm_random_graph(200, 150 * seed + 50, seed=seed)
        result = menger.run(graph, protocol=boruvka, seed=seed, check=True)
        assert result.value == result.expected == networkx.number_connected_components(graph)
        assert result.rounds <= 9


def test_triangles_are_estimated_in_less_space_than_the_graph():
    own = example("triangles")
    graph = networkx.gnp_random_graph(500, 0.5, seed=1)
    result = menger.stream(graph, algorithm=own["colourful"], seed=1, check=True)
    assert result.correct and result.value != result.expected and result.notes == []
    assert result.peak_space_bits < result.bit_matrix_bits
    karate = networkx.karate_club_graph()
    assert menger.run(karate, protocol=own["colourful"]).value == 45


def test_the_diameter_takes_linear_rounds():
    searches = example("diameter")["all_searches"]
    for graph in (networkx.lollipop_graph(8, 20), networkx.karate_club_graph()):
        result = menger.congest(graph, algorithm=searches, check=True)
        assert result.value == result.expected == networkx.diameter(graph)
        assert result.rounds < len(graph) + 10 * result.value
    assert menger.congest(graph, algorithm=searches, link_bits=5).value == 5


@pytest.mark.parametrize("question", [[], ["--at-least", 1]])
def test_one_protocol_has_the_same_bits_in_both_languages(question):
    words = ["run", BRIDGE, "--protocol", "propose", "--seed", 3, "--json", *question]
    python = json.loads(loaded(EXAMPLES / "propose.py", *words).stdout)
    native = json.loads(shell(BUILT / "own_protocol", *words).stdout)
    for field in ("bits", "transcript_hash", "cut", "rounds"):
        assert python[field] == native[field]


def test_the_problem_in_cpp():
    def result(command, *words):
        fields = json.loads(shell(BUILT / "own_problem", command, BRIDGE, *words, "--json").stdout)
        return fields["problem"], fields["value"], fields.get("algorithm", fields.get("protocol"))

    for *words, method in (("run", "--protocol", "forest", "forest"),
                           ("run", "--problem", "components", "send-all"),
                           ("run", "--protocol", "stream", "--algorithm", "unite", "unite"),
                           ("stream", "--algorithm", "unite", "unite"),
                           ("congest", "--problem", "components", "gather")):
        assert result(*words) == ("components", 1, method)
    assert "send-all, stream, forest" in shell(BUILT / "own_problem", "run", BRIDGE, "--problem",
                                               "components", "--protocol", "lazy", status=2).stderr


def test_load_shows_prints_and_tracebacks(tmp_path):
    file = tmp_path / "mine.py"
    file.write_text("import menger\n"
                    "print('loading')\n"
                    "@menger.protocol(problem=len)\n"
                    "def chatty(party):\n"
                    "    print('I am', party.role)\n"
                    "    return 1 // (party.seed or party.is_alice)\n")
    words = ["run", BRIDGE, "--protocol", "chatty", "--seed"]
    assert "I am bob" in loaded(file, *words, 1).stdout
    done = loaded(file, *words, 1, "--json")
    assert json.loads(done.stdout)["value"] == 1 and "I am bob" in done.stderr
    errors = loaded(file, *words, 0, status=2).stderr
    assert "return 1 //" in errors
    assert errors.splitlines()[-1].startswith("menger: Bob raised ZeroDivisionError at mine.py:6")
    assert "no file" in loaded(tmp_path / "absent.py", "run", status=2).stderr


def test_a_sweep_of_loaded_methods_runs_as_shell_commands(tmp_path):
    commands = loaded(EXAMPLES / "boruvka.py", "sweep", "--family", "torus", "--n", "16,25",
                      "--protocol", "boruvka,send-all", "--commands", tmp_path, "--batches", 1)
    shell("sh", "-c", commands.stdout)
    rows = menger.sweep(merge=tmp_path)
    assert rows == menger.sweep(merge=True, parts=tmp_path)
    assert [(row["problem"], row["correct"]) for row in rows] == [("components", True)] * 4


def test_sweeps_of_all_models_go_to_pandas_and_to_a_plot():
    searches = example("diameter")["all_searches"]
    rows = menger.sweep(searches, "gather", family="torus", n=[16, 25])
    frame = pandas.DataFrame(rows)
    assert frame.correct.all() and frame.rounds.dtype.kind == "i" and list(frame.value) == [4] * 4
    assert "all_searches" in menger.plot(frame)._repr_svg_()

    failing = menger.streaming(lambda stream: 1 // (stream.n - 16), problem=searches.problem)
    with pytest.warns(UserWarning) as warned:
        menger.sweep(failing, family="torus", n=[16, 25])
    assert "ZeroDivisionError" in str(warned[0].message) and "wrong" in str(warned[1].message)


def test_the_notebook_finds_the_bug_and_plots(tmp_path):
    notebook = nbformat.read(EXAMPLES / "components.ipynb", as_version=4)
    notebook.cells.append(nbformat.v4.new_code_cell(
        "assert (found.counterexample.vertices, found.counterexample.edges) == (4, 3)"))
    nbclient.execute(notebook, cwd=str(tmp_path), timeout=600, startup_timeout=300)
    picture = notebook.cells[-2].outputs[-1].data["image/svg+xml"]
    assert "forest" in picture and "send-all" in picture
