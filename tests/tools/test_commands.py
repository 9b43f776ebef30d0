"""The commands that need no more than one machine's files."""
import json
import os
import pty
import select
import shlex
import shutil
import signal
import subprocess
import unittest

from harness import BRIDGE, MENGER, SOURCE, CommandTest, children_of, is_running, wait_for

COMMANDS = ("run alice bob stream parallel congest solve cuts components draw verify split gen "
            "blocks reduce check sweep plot transcript keygen inspect").split()


class Run(CommandTest):
    def test_result_has_the_documented_fields(self):
        result = self.json("run", BRIDGE, "--protocol", "sketch", "--seed", 7)
        self.assertEqual((result["connectivity"], result["cut"]), (2, ["x", "y"]))
        self.assertLessEqual(set("schema vertices edges side error_bound seed seconds protocol "
                                 "rounds messages setup_bytes transcript_hash".split()),
                             set(result))
        bits = result["bits"]
        self.assertEqual(bits["total"], bits["alice_to_bob"] + bits["bob_to_alice"])
        self.assertEqual(bits["total"], sum(bits["by_phase"].values()))
        self.assertGreater(result["wire_bytes"], result["setup_bytes"] + bits["total"] / 8)
        self.assertEqual(os.listdir(self.scratch), [])

    def test_conventions(self):
        for text, flags, connectivity, cut, why in [
                ("a b\nc d\n", [], 0, [], "disconnected"),
                ("a b\nb c\na c\n", [], 2, None, "complete"),
                ("a a\n", [], 0, None, "complete"),
                ("a b\nb c\n", ["--from", "a", "--to", "b"], None, None, "adjacent"),
                ("a b\nb c\nc d\nd e\n", ["--from", "a,b", "--to", "d", "--to", "e"],
                 1, ["c"], "")]:
            for command in ("run", "solve", "stream"):
                result = self.json(command, "-", *flags, stdin=text)
                self.assertEqual((result["connectivity"], result["cut"]), (connectivity, cut))
                self.assertIn(why, self.text(command, "-", *flags, stdin=text))
                self.text("verify", self.write("g", text), "-", stdin=json.dumps(result))

    def test_at_least_sets_the_exit_status(self):
        for command in ("run", "solve", "stream"):
            self.assertTrue(self.json(command, BRIDGE, "--at-least", 2)["holds"])
            result = self.json(command, BRIDGE, "--at-least", 3, status=1)
            self.assertEqual(result["cut"], ["x", "y"])
            self.text("verify", BRIDGE, "-", stdin=json.dumps(result))

    def test_split_files_give_the_same_transcript_with_isolated_vertices(self):
        graph = self.write("g", "p edge 6 4\ne 1 2\ne 2 3\ne 3 4\ne 1 4\n")
        for how in ("random", "halves", "stars", "alice"):
            self.text("split", graph, "--alice", "a", "--bob", "b", "--split", how, "--seed", 3)
            apart = self.json("run", "--alice", "a", "--bob", "b", "--seed", 3)
            whole = self.json("run", graph, "--split", how, "--seed", 3)
            self.assertEqual(apart["vertices"], 6)
            self.assertEqual(apart["transcript_hash"], whole["transcript_hash"])

    def test_an_edge_in_both_files(self):
        files = ["--alice", self.write("a", "p q\nq r\n"), "--bob", self.write("b", "r q\nr s\n")]
        self.refuses(["run", *files, "--protocol", "sketch"], "'q r' is in both")
        result = self.json("run", *files)
        self.assertEqual((result["connectivity"], result["edges"]), (1, 3))
        self.assertIn("tolerate repeats", result["notes"][0])

    def test_no_process_or_file_outlives_a_signal(self):
        self.text("gen", "staircase", "--n", 900, "--output", "g")
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGKILL):
            run = self.start("run", "g", "--protocol", "cutting-plane", "--from", 0, "--to", 897,
                             "--transcript", "t",
                             preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
            wait_for(lambda: len(children_of(run.pid)) == 2)
            parties = children_of(run.pid)
            run.send_signal(number)
            self.assertEqual(self.finish(run, -number), ("", ""))
            wait_for(lambda: not any(map(is_running, parties)))
            self.assertEqual(sorted(p.name for p in self.dir.rglob("*")), ["g", "tmp"])
        run = self.start("run", "g", "--protocol", "cutting-plane", "--from", 0, "--to", 897)
        wait_for(lambda: len(children_of(run.pid)) == 2)
        os.kill(children_of(run.pid)[1], signal.SIGKILL)
        self.assert_failed(run, 3, "Bob failed: ended by signal 9")

    def test_link_estimate(self):
        result = self.json("run", BRIDGE, "--latency", "20ms", "--bandwidth", "1k")
        self.assertAlmostEqual(result["link_seconds"],
                               result["rounds"] * 0.02 + result["bits"]["total"] / 1000)


class Usage(CommandTest):
    def test_every_example_in_the_help_and_manual_page_is_there_and_runs(self):
        shutil.copytree(SOURCE / "examples", self.dir / "examples")
        manual = (SOURCE / "docs" / "menger.1").read_text().replace("\\-", "-")
        for command in COMMANDS:
            usage = self.text(command, "--help")
            example = usage.split("Example:\n")[1].strip()
            self.assertIn(f"menger {command} ", example)
            for word in usage.split():
                if word.startswith("--") and word[-1].isalpha():
                    self.assertIn(word, manual)
            if command not in ("alice", "bob", "transcript"):
                subprocess.run(example.replace("menger ", shlex.quote(MENGER) + " "), shell=True,
                               cwd=self.dir, check=True, capture_output=True)

    def test_bad_usage_gets_one_line(self):
        self.write("bad", "1 2\n3\n")
        self.write("empty", "")
        for words, cause in [
                ([], "no command"), (["frob"], "frob"), (["solve"], "missing"),
                (["solve", "absent\nfile"], "No such file"), (["solve", "."], "directory"),
                (["solve", "empty"], "no vertices"), (["stream", "bad"], "bad:2:"),
                (["run", BRIDGE, "--error", "nan"], "--error"),
                (["run", BRIDGE, "--seed", "-1"], "--seed"),
                (["run", BRIDGE, "--protocol", "cutting-plane"], "needs --from"),
                (["run", BRIDGE, "--samples", 3], "sketch only"),
                (["run", BRIDGE, "--from", "a1", "--to", "zz"], "'zz'"),
                (["run", BRIDGE, "--from", "a1", "--to", "a1"], "both --from and --to"),
                (["run", BRIDGE, "--transcript", "no/t"], "cannot write no/t"),
                (["split", "bad", "--alice", "bad", "--bob", "b"], "named twice"),
                (["split", BRIDGE, "--alice", "a", "--bob", "/dev/full"], "No space"),
                (["gen", "or-and", "--k", 5], "even"), (["gen", "gnp"], "needs --n")]:
            self.refuses(words, cause)
        self.assertEqual(sorted(os.listdir(self.dir)), ["bad", "empty", "tmp"])

    def test_limits_give_exit_4(self):
        self.refuses(["solve", self.write("g", "p edge 4000000000 1\n")], "limit", 4)
        self.refuses(["gen", "gnp", "--n", 1000000], "limit", 4)
        self.refuses(["stream", BRIDGE, "--max-passes", 1], "limit of 1 pass", 4)
        self.refuses(["stream", BRIDGE, "--max-space", 100], "limit of 100", 4)
        self.text("gen", "torus", "--rows", 260, "--output", "t")
        self.refuses(["run", "t", "--protocol", "sketch"], "65000 vertices", 4)

    def test_a_long_run_shows_progress_on_a_terminal_and_ends_on_ctrl_c(self):
        # The input never ends, so no faster algorithm can finish first.
        for command, form, line, status in (("solve", "graph6", "IheA@GUAo", rb"settled|graphs"),
                                            ("stream", "edges", "1 2", rb" s, ")):
            terminal, device = pty.openpty()
            with subprocess.Popen(["yes", line], stdout=subprocess.PIPE) as source, \
                    subprocess.Popen(
                        [MENGER, command, "-", "--format", form], cwd=self.dir, stderr=device,
                        stdin=source.stdout, stdout=subprocess.DEVNULL,
                        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
                os.close(device)
                try:
                    self.assertTrue(select.select([terminal], [], [], 60)[0])
                    shown = os.read(terminal, 200)
                finally:
                    process.send_signal(signal.SIGINT)
                    source.kill()
            os.close(terminal)
            self.assertRegex(shown, status)
            self.assertEqual(process.returncode, -signal.SIGINT)


class Verify(CommandTest):
    def test_a_wrong_result_is_refuted(self):
        good = self.json("solve", BRIDGE, "--from", "a1", "--to", "b1", "--paths")
        self.assertIn("prove it minimum", self.text("verify", BRIDGE, "-", stdin=json.dumps(good)))
        first, second = good["paths"]
        for change, reason in [
                ({"connectivity": 1}, "stated connectivity"),
                ({"cut": ["x", "b5"]}, "joins the two sides"),
                ({"cut": ["x", "x"]}, "twice"), ({"cut": ["x", "?"]}, "no vertex"),
                ({"cut": None}, "one of 2 vertices exists"), ({"to": ["a2"]}, "opposite sides"),
                ({"paths": [first]}, "2 paths are needed"),
                ({"paths": [first, first]}, "not disjoint"),
                ({"paths": [first, second[:1] + second[2:]]}, "no edge")]:
            verdict = self.json("verify", BRIDGE, "-", stdin=json.dumps(good | change), status=1)
            self.assertIn(reason, verdict["reason"])
        for text in ("{", "[]", '{"cut": 5}', ""):
            self.assert_failed(self.start("verify", BRIDGE, "-"), 2, stdin=text)

    def test_cores_and_files_of_many_graphs(self):
        graph = self.write("g", "a b\nb c\nc d\nd a\nd e\nx y\n")
        for flags, connectivity in ((["--largest-component"], 1), (["--core", 2], 2)):
            result = self.json("solve", graph, *flags)
            self.assertEqual(result["connectivity"], connectivity)
            self.text("verify", graph, "-", stdin=json.dumps(result))
        many = self.write("many", "DQc\nD~{\nD??\n")
        for command in ("solve", "run", "stream"):
            lines = self.text(command, many, "--json")
            self.assertEqual([json.loads(x)["connectivity"] for x in lines.splitlines()], [1, 4, 0])
            self.text("verify", many, "-", stdin=lines)
        self.refuses(["solve", self.write("cut-short", "DQc\nD~")], "cut-short:2:")


class LowerBound(CommandTest):
    def test_generated_files_have_the_promised_connectivity(self):
        for answer, connectivity in (("yes", 18), ("no", 19)):
            promise = self.json("gen", "or-and", "--k", 6, "--answer", answer, "--shuffle",
                                "--output", "g", "--alice", "a", "--bob", "b", "--save-sets", "s")
            self.assertEqual((promise["connectivity"], promise["split"]), (connectivity, "paper"))
            self.assertLessEqual(promise["bob_edges"], 6 ** 3)
            for words in (["solve", "g"], ["run", "--alice", "a", "--bob", "b"]):
                self.assertEqual(self.json(*words)["connectivity"], connectivity)
            result = self.json("reduce", "--sets", "s", "--shuffle", "--protocol", "sketch")
            self.assertEqual((result["answer"], result["direct_answer"]), (answer, answer))
            self.assertEqual(result["batch"], result["direct_batch"])
            self.assertEqual(result["bob_input_bits"], 216)

    def test_a_graph_on_standard_output_can_be_piped(self):
        graph = self.text("gen", "torus", "--rows", 4)
        self.assertEqual(self.json("solve", "-", stdin=graph)["connectivity"], 4)


if __name__ == "__main__":
    unittest.main()
