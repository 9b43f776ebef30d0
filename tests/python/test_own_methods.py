"""Protocols, streaming algorithms and node programs written in Python."""
import concurrent.futures
import importlib.util
import math
import os
import subprocess
import traceback

import numpy
import pytest

import menger

TORUS = menger.generate("torus", n=100)
PATH = [(0, 1), (1, 2)]


def edge_count(graph):
    return graph.edges


@menger.protocol(problem=edge_count)
def add_up(party):
    with party.send("counts") as out:
        out.put(len(party.edges), 32)
    with party.receive() as message:
        return len(party.edges) + message.get(32)


@menger.streaming(problem=edge_count)
def count(stream):
    total = stream.array(1, bits=32)

    def on_edge(u, v):
        total[0] += 1
    stream.run_pass("count", on_edge, total)
    return total[0]


@menger.node_program(problem=edge_count)
async def add_degrees(node):
    tree = await node.build_tree()
    return await node.combine(tree, node.degree, bits=32, fold="sum") // 2


def as_protocol(function):
    return menger.protocol(function, problem=edge_count)


def as_stream(function):
    return menger.streaming(function, problem=edge_count)


def as_nodes(function):
    return menger.node_program(function, problem=edge_count)


def lines_of(error):
    return [frame.line for frame in traceback.extract_tb(error.__traceback__)]


def test_each_model_counts_a_python_method():
    talk = menger.run(TORUS, protocol=add_up, check=True)
    assert (talk.value, talk.bits.total, talk.rounds, talk.correct) == (200, 64, 1, True)
    passes = menger.stream(TORUS, algorithm=count)
    assert (passes.value, passes.passes, passes.peak_space_bits, passes.notes) == (200, 1, 32, [])
    assert menger.congest(TORUS, algorithm=add_degrees).value == 200
    both = menger.run(TORUS, protocol=count)
    assert (both.value, both.protocol, both.bits.total) == (200, "stream", 64)


@pytest.mark.parametrize("value", [200, -3, 0.1, math.inf, 2**53])
def test_a_problem_gets_the_three_baselines(value):
    def constant(graph):
        return value if sorted(map(len, map(graph.neighbours, range(100)))) == [4] * 100 else 0

    results = [model(TORUS, problem=constant) for model in (menger.run, menger.stream,
                                                            menger.congest)]
    assert [result.value for result in results] == [value] * 3
    assert [results[0].protocol, results[1].algorithm, results[2].algorithm] == [
        "send-all", "store", "gather"]


def test_the_baselines_see_a_dense_graph_whole():
    def fingerprint(graph):
        return sum((u + 1) * (v + 7)**2 for u, v in graph.pairs())

    dense = menger.generate("gnp", n=120, seed=1)
    expected = menger.run(dense, problem=fingerprint, split="alice").value
    stored = menger.stream(dense, problem=fingerprint)
    assert stored.value == expected and stored.peak_space_bits < 1.1 * stored.bit_matrix_bits
    assert menger.run(dense, problem=fingerprint, protocol="stream").value == expected
    assert menger.congest(dense, problem=fingerprint).value == expected


def test_a_factor_decides_what_is_right():
    roughly = menger.problem(edge_count, factor=1.5)
    verdicts = [menger.stream(TORUS, algorithm=menger.streaming(lambda _: guess, problem=roughly),
                              check=True).correct for guess in (133, 134, 300, 301)]
    assert verdicts == [False, True, True, False]


def test_the_parties_are_two_processes_and_print(capsys):
    seen = []

    def tell(party):
        seen.append(party.role)
        print(party.role, os.getpid(), len(seen))
        return menger.Answer(1, error_bound=0.25)

    assert menger.run(PATH, protocol=as_protocol(tell)).error_bound == 0.25
    alice, bob = sorted(line.split() for line in capsys.readouterr().out.splitlines())
    assert (alice[0], bob[0], alice[2], bob[2], seen) == ("alice", "bob", "1", "1", [])
    assert len({int(alice[1]), int(bob[1]), os.getpid()}) == 3


def test_alice_and_bob_meet_and_replay(tmp_path):
    menger.split(TORUS, alice=tmp_path / "a", bob=tmp_path / "b", seed=1)
    endpoint, record = f"ipc://{tmp_path}/socket", tmp_path / "record"
    with concurrent.futures.ThreadPoolExecutor() as pool:
        bob = pool.submit(menger.bob, tmp_path / "b", connect=endpoint, protocol=add_up)
        alice = menger.alice(tmp_path / "a", listen=endpoint, protocol=add_up, transcript=record)
    assert alice.value == bob.result().value == menger.transcript(record).value == 200
    replayed = menger.transcript(record, protocol=add_up, alice=tmp_path / "a", bob=tmp_path / "a")
    assert replayed.replay.alice.confirmed and not replayed.replay.bob.confirmed


def test_every_code_reads_back():
    def codes(party):
        with party.send("codes") as out:
            out.put(3**100, 159)
            out.put(numpy.uint8(5), 3)
            out.put_number(1000, order=2)
            out.put_below(6, 7)
            out.put_subset({90, 4}, 100)
            out.put_edges(numpy.array([[2, 0]]), 3)
        with party.receive() as message:
            got = [message.get(159), message.get(3), message.get_number(order=2),
                   message.get_below(7), message.get_subset(2, 100), message.get_edges(3)]
        return got == [3**100, 5, 1000, 6, [4, 90], [(0, 2)]]

    assert menger.run(PATH, protocol=as_protocol(codes)).value == 1


@pytest.mark.parametrize("inside", [True, False])
def test_a_reader_cannot_learn_a_length(inside):
    def read_until_it_fails(message):
        while True:
            message.get_bit()

    def probe(party):
        with party.send("bits") as out:
            out.put(0, 5)
        try:
            with party.receive() as message:
                try:
                    read_until_it_fails(message)
                except menger.PeerError:
                    if not inside:
                        raise
        except menger.PeerError:
            pass
        return 5

    with pytest.raises(menger.PeerError):
        menger.run(PATH, protocol=as_protocol(probe))


def test_an_exception_keeps_its_type_traceback_and_party():
    class Local(Exception):
        pass

    def helper():
        raise Local("from Bob", 7) from KeyError("why")

    def failing(party):
        return add_up(party) if party.is_alice else helper()

    with pytest.raises(Local) as caught:
        menger.run(PATH, protocol=as_protocol(failing))
    error = caught.value
    assert (error.args, error.raised_in) == (("from Bob", 7), "Bob")
    assert isinstance(error.__cause__, KeyError)
    assert lines_of(error)[-2:] == ["return add_up(party) if party.is_alice else helper()",
                                    'raise Local("from Bob", 7) from KeyError("why")']
    assert "Bob" in "".join(traceback.format_exception(error))


def test_exceptions_of_nodes_passes_and_problems_arrive():
    async def node_fails(node):
        await node.build_tree()
        return 1 // (node.id - 2)

    with pytest.raises(ZeroDivisionError) as caught:
        menger.congest(PATH, algorithm=as_nodes(node_fails))
    assert caught.value.raised_in == "node 2"
    with pytest.raises(KeyError) as caught:
        menger.stream(PATH, algorithm=as_stream(lambda s: s.run_pass("p", lambda u, v: {}[u])))
    assert "{}[u]" in lines_of(caught.value)[-1]
    with pytest.raises(AttributeError):
        menger.congest(PATH, problem=lambda graph: graph.girth)
    with pytest.raises(menger.PeerError, match="signal"):
        menger.run(PATH, protocol=as_protocol(lambda party: os.kill(os.getpid(), 9)))


def test_a_misread_shows_its_line():
    def too_wide(party):
        with party.send("bits") as out:
            out.put(0, 5)
        with party.receive() as message:
            return message.get(5 if party.is_alice else 6)

    with pytest.raises(menger.PeerError, match="Bob") as caught:
        menger.run(PATH, protocol=as_protocol(too_wide))
    assert "message.get" in lines_of(caught.value)[-1]


@pytest.mark.parametrize("call, error, words", [
    (lambda: menger.run(PATH, protocol=as_protocol(lambda p: p.is_alice)), menger.PeerError,
     "Alice returned 1, and both|Bob returned 0, and both"),
    (lambda: menger.run(PATH, protocol=as_protocol(lambda p: None)), TypeError, "a number"),
    (lambda: menger.run(PATH, protocol=menger.protocol(lambda p: 1)), TypeError, "problem"),
    (lambda: menger.run(PATH, protocol=menger.protocol(lambda p: ([0], [1]))), menger.PeerError,
     "false cut"),
    (lambda: menger.run(PATH, protocol=as_protocol(lambda p: p.send("a").put(1, 1))),
     AttributeError, "with party.send"),
    (lambda: menger.stream(PATH, algorithm=as_stream(
        lambda s: s.run_pass("outer", lambda u, v: s.run_pass("inner", lambda u, v: None)))),
     menger.InputError, "inside another pass"),
    (lambda: menger.run(PATH, protocol=edge_count), menger.InputError, "@menger.protocol"),
    (lambda: menger.stream(PATH, algorithm=add_up), menger.InputError, "is a protocol"),
    (lambda: menger.run(PATH, protocol=add_up, sink=0), menger.InputError, "about cuts"),
    (lambda: menger.run(PATH, protocol=add_up, problem=len), menger.InputError, "for edge_count"),
    (lambda: menger.node_program(edge_count), menger.InputError, "async def"),
    (lambda: menger.Writer().put(8, 3), menger.InputError, "0 to 7"),
    (lambda: menger.stream(PATH, algorithm=count, max_space=31), menger.LimitError, ""),
    (lambda: menger.stream(PATH, algorithm=as_stream(lambda s: s.array(1).append(1))),
     menger.InputError, "fixed size"),
    (lambda: menger.stream(PATH, algorithm=as_stream(lambda s: s.array(1, 3).__setitem__(0, 8))),
     OverflowError, "3 bits"),
    (lambda: menger.stream(PATH, algorithm=as_stream(lambda s: s.run_pass("p", print, {}))),
     menger.InputError, "state of a pass"),
])
def test_mistakes_are_named(call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_all_kinds_of_state_cross_between_the_parties():
    def everything(stream):
        balance, edges = stream.array(stream.n, 5, signed=True), stream.edge_list()
        weight, sets = stream.array(1, 64, real=True), menger.UnionFind(stream.n)
        samplers = [menger.L0Sampler(stream.n, stream.seed, 1e-9) for _ in range(2)]

        def on_edge(u, v):
            balance[u] -= 1
            balance[v] -= 1
            weight[0] += 0.5
            edges.append(u, v)
            sets.unite(u, v)
            if 0 in (u, v):
                samplers[1].add(u + v)
        stream.run_pass("all", on_edge, balance.numpy, edges, weight, sets, samplers)
        assert set(balance) == {-4} and weight[0] == 100 and sets.find(99) == 0
        assert samplers[0].is_zero() and (0, samplers[1].sample()[0]) in map(tuple,
                                                                             map(sorted, edges))
        return len(set(edges))

    assert menger.run(TORUS, protocol=as_stream(everything)).value == 200


def test_memory_counts_while_it_lives():
    def one_after_another(stream):
        for _ in range(3):
            items = stream.array(100, bits=3)
            stream.run_pass("idle", lambda u, v: None, items)
            del items
        return 0

    assert menger.stream(PATH, algorithm=as_stream(one_after_another)).peak_space_bits == 304


HOARD = []


@pytest.mark.parametrize("is_global", [False, True])
def test_state_outside_the_meter_gets_a_note(is_global):
    def hoard(stream):
        kept = set()
        stream.run_pass("all", lambda u, v: HOARD.append((u, v)) if is_global else kept.add((u, v)))
        return len(kept) + len(HOARD)

    assert "understated" in menger.stream(TORUS, algorithm=as_stream(hoard)).notes[0]


def test_the_note_sees_a_third_pass_and_the_streams_attributes():
    def hoard_late(stream):
        stream.kept = set()
        for _ in range(2):
            stream.run_pass("idle", lambda u, v: None)
        stream.run_pass("all", lambda u, v: stream.kept.add((u, v)))
        return len(stream.kept)

    assert "understated" in menger.stream(TORUS, algorithm=as_stream(hoard_late)).notes[0]


@pytest.mark.parametrize("arrays", [False, True])
def test_a_third_parameter_takes_deletions(tmp_path, arrays):
    def net(stream):
        total = stream.array(1, signed=True)

        def on_edge(u, v, change):
            total[0] += int(numpy.sum(change))
        stream.run_pass("net", on_edge, total, arrays=arrays)
        return total[0]

    updates = tmp_path / "updates"
    updates.write_text("+ a b\n+ b c\n+ a c\n- a b\n")
    assert menger.stream(updates, algorithm=as_stream(net)).value == 2
    assert menger.stream(TORUS, algorithm=as_stream(net)).value == 200
    with pytest.raises(menger.InputError, match="count cannot take"):
        menger.stream(updates, algorithm=count)


def test_minimum_cuts_in_a_stream_and_a_network():
    @menger.streaming
    def keep_all(stream):
        edges = stream.edge_list()
        stream.run_pass("all", edges.append, edges)
        return stream.solve(edges)

    @menger.node_program
    async def middle(node):
        return 1, node.degree == 2

    planted = menger.generate("planted", n=60, cut=2, seed=1)
    assert menger.stream(planted, algorithm=keep_all).connectivity == 2
    assert menger.run(planted, protocol=keep_all).connectivity == 2
    assert menger.congest(PATH, algorithm=middle).cut == [1]


def test_a_node_has_the_parts_of_the_tree():
    async def parts(node):
        tree = await node.build_tree()
        assert await node.convergecast(tree, 1, bits=8) == tree.size
        assert await node.broadcast(tree, node.id, bits=8) == tree.root
        assert await node.combine(tree, [node.id, 3], bits=8, fold="max") == [99, 3]
        ids = await node.upcast(tree, [node.id], bits=7)
        assert await node.downcast(tree, sorted(ids), bits=7, most=100) == list(range(100))
        await node.barrier(tree)
        node.send_all(node.id, 100)
        for port, neighbour in enumerate(node.neighbours):
            assert (await node.receive(port)).get(100) == neighbour
        await node.barrier(tree)
        phase, heard = node.open_phase(tree), 0
        for port in range(node.degree):
            phase.send(port, 1, 1)
        while not phase.is_over:
            await phase.wait(True)
            while mail := phase.take():
                heard += mail.get(1)
        return await node.combine(tree, heard, bits=16) // 2

    assert menger.congest(TORUS, algorithm=as_nodes(parts)).value == 200


def test_nodes_are_held_to_the_rules():
    kept = []

    async def leaves_mail_unread(node):
        node.send_all(0, 2)
        kept.append(await node.receive())
        return kept[-1].get(1)

    async def acts_for_another(node):
        kept.append(node)
        kept[0].send(0, 1, 1)
        return 0

    async def disagrees(node):
        return node.id

    for program, words in ((leaves_mail_unread, "bits"), (acts_for_another, "has ended"),
                           (disagrees, "disagree")):
        with pytest.raises(menger.Error, match=words):
            menger.congest(PATH, algorithm=as_nodes(program))


def test_public_randomness_is_shared_and_fixed():
    drawn = [menger.run(PATH, protocol=as_protocol(lambda p: p.random.randrange(2**40)),
                        seed=seed).value for seed in (1, 1, 2)]
    assert drawn[0] == drawn[1] != drawn[2]
    random = menger.PublicRandom(1, "pinned")
    assert [random.below(10**9), random.hash(5) % 10**9] == [727916367, 610279260]
    ends = numpy.array([3, 9])
    assert random.hash(ends, ends[::-1]).tolist() == [random.hash(3, 9)] * 2
    assert random.hash(ends).tolist() == [random.hash(3), random.hash(9)]


def test_sketches_subtract_across_the_channel():
    def differences(party):
        ours, theirs = (menger.SparseSketch(1000, 2, party.seed) for _ in range(2))
        for key in (5, 6, 700 if party.is_alice else 30):
            ours.add(key)
        with party.send("sketches") as out:
            ours.put(out)
        with party.receive() as message:
            theirs.get(message)
        ours -= theirs
        return sum(key for keys in ours.decode() for key in keys)

    result = menger.run(PATH, protocol=as_protocol(differences))
    assert result.value == 730 and result.bits.total <= 2 * (3 * 10 + 3 + 32)


def test_notes_explain_a_run_in_its_own_names():
    def talks(party):
        party.note(f"Looks at {menger.named(0)}.", vertices=[0], edges=party.edges)
        return add_up(party)

    def passes(stream):
        stream.note(f"Looks at {menger.named(0)}.")
        return count(stream)

    async def nodes(node):
        node.note(f"Looks at {menger.named(node.id)}.")
        return await add_degrees(node)

    graph = [("ann", "ben"), ("ben", "cy")]
    explained = menger.run(graph, protocol=as_protocol(talks), explain=True, seed=1)
    assert explained.transcript_hash == menger.run(graph, protocol=add_up, seed=1).transcript_hash
    for result in (explained, menger.stream(graph, algorithm=as_stream(passes), explain=True),
                   menger.congest(graph, algorithm=as_nodes(nodes), explain=True)):
        assert any("Looks at ann." in step.text for step in result.steps)


@pytest.mark.parametrize("method", [add_up, count, add_degrees])
def test_a_right_method_passes_check(method, tmp_path):
    result = menger.check(method, runs=150, n=16, seed=1, time_limit=60, output=tmp_path)
    assert result.counterexample is None and result.runs >= 150


def test_check_reports_an_exception_and_a_command_that_repeats_it(tmp_path):
    file = tmp_path / "mine.py"
    file.write_text("import menger\n"
                    "def edges(graph):\n"
                    "    return graph.edges\n"
                    "@menger.streaming(problem=edges)\n"
                    "def narrow(stream):\n"
                    "    total = stream.array(1, bits=2)\n"
                    "    def on_edge(u, v):\n"
                    "        total[0] += 1\n"
                    "    stream.run_pass('count', on_edge, total)\n"
                    "    return total[0]\n")
    spec = importlib.util.spec_from_file_location("mine", file)
    spec.loader.exec_module(mine := importlib.util.module_from_spec(spec))
    found = menger.check(mine.narrow, seconds=60, seed=1, output=tmp_path / "found").counterexample
    assert found.edges == 4 and "OverflowError at mine.py:8" in found.cause
    again = subprocess.run(found.command, shell=True, capture_output=True, text=True)
    assert again.returncode == 2 and "total[0] += 1" in again.stderr
