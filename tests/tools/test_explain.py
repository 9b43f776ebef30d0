"""--explain: the steps of each model, of a user's methods, of failed runs and of transcripts."""
import json
import re
import unittest

from harness import BRIDGE, SOURCE, CommandTest
from parties import ODD_MENGER

TWO_PHASES = SOURCE / "examples" / "two_phases.txt"
PAIR = ("--from", "a8", "--to", "b8")
MATCHING = ("--problem", "matching")
# The steps that the simulators tell by themselves.
AUTOMATIC = re.compile(r"Sends [\d,]+ bit|Pass [\d,]+ |The phase |Batch [\d,]+ |The work after")
COMMON = re.compile(r".* leads: |Checks that|Is the root|Joins the tree|Without any flow")


def texts(result):
    return [step["text"] for step in result["steps"]]


def without_steps(result):
    varying = ("steps", "seconds", "preparation", "wire_bytes")
    return {field: value for field, value in result.items() if field not in varying}


class BuiltInMethods(CommandTest):
    def methods_of(self, command, flag):
        """From the refusal of an unknown one, so that a new method is tested too."""
        _, refusal = self.finish(self.start(command, BRIDGE, flag, "none-such"), 2)
        names = re.findall(r"[a-z][a-z-]+", re.split(r"one of|must be|are ", refusal)[-1])
        return [name for name in names if name not in ("or", "and", "not", "none-such")]

    def first_question_answered(self, words):
        for question in ((TWO_PHASES,), (TWO_PHASES, *PAIR), ("bipartite", *MATCHING),
                         (TWO_PHASES, "--problem", "cut-pairs"),
                         (TWO_PHASES, "--problem", "cut-vertices"), (TWO_PHASES, "--at-least", 1)):
            process = self.start(*words, *question, "--json")
            out, _ = process.communicate(timeout=300)
            if process.returncode == 0:
                return question, json.loads(out)
        self.fail(f"{words} answers no question")

    def test_every_method_explains_itself_and_no_count_changes(self):
        self.text("gen", "bipartite", "--n", 20, "--seed", 1, "--output", "bipartite")
        for command, flag in (("run", "--protocol"), ("stream", "--algorithm"),
                              ("congest", "--algorithm"), ("parallel", "--algorithm")):
            methods = self.methods_of(command, flag)
            self.assertGreaterEqual(len(methods), 3)
            for method in methods:
                with self.subTest(command=command, method=method):
                    words = (command, flag, method, "--seed", 1, "--error", 0.01)
                    question, plain = self.first_question_answered(words)
                    told = self.json(*words, *question, "--explain")
                    self.assertEqual(without_steps(told), without_steps(plain))
                    self.assertEqual(list(told["steps"][0]), ["who", "phase", "text"])
                    self.assertEqual(told["steps"][-1]["who"], "result")
                    self.assertTrue([text for text in texts(told)[:-1]
                                     if not AUTOMATIC.match(text) and not COMMON.match(text)])
                    self.assertNotRegex("".join(texts(told)), r"\{\}|[\x02\x03]|no vertex \d")

    def test_algorithm_3_improves_the_cut_in_both_phases(self):
        text = self.text("run", TWO_PHASES, "--protocol", "sketch", "--seed", 1, "--explain")
        self.assertRegex(text, r"(?s)cut of 5 vertices.*threshold.*probes.*line 3\].*Decodes"
                               r".*cut of 3 vertices, around p, q and r\. \[Algorithm 3, lines 17"
                               r".*flow has found a cut of 2 vertices: x and y.*connectivity: 2")

    def test_the_messages_add_up(self):
        result = self.json("run", TWO_PHASES, "--protocol", "sketch", "--seed", 1, "--explain")
        sent = [(step["who"], *map(int, re.findall(r"\d+", step["text"].replace(",", ""))[:2]))
                for step in result["steps"] if step["text"].startswith("Sends")]
        self.assertEqual(len(sent), result["messages"])
        self.assertEqual(sum(bits for who, bits, _ in sent if who == "Alice"),
                         result["bits"]["alice_to_bob"])
        self.assertEqual(sent[-1][2], result["rounds"])

    def test_a_network_tells_its_root_and_joins_like_notes(self):
        result = self.json("congest", BRIDGE, "--root", "x", "--explain")
        root = [step for step in result["steps"] if step["text"].startswith("Is the root")]
        self.assertEqual([(step["who"], step["phase"]) for step in root], [("node x", "tree")])
        joins = [text for text in texts(result) if text.startswith("Joins the tree")]
        self.assertEqual(len(joins), 1)
        self.assertIn("Likewise 10 other nodes", joins[0])
        took = [int(n) for text in texts(result) for n in re.findall(r'" took (\d+) round', text)]
        self.assertEqual(sum(took), result["rounds"])

    def test_parallel_steps_have_the_users_names_on_any_threads(self):
        words = ("parallel", TWO_PHASES, "--algorithm", "reduction", "--seed", 1, "--explain")
        result = self.json(*words, "--threads", 1)
        self.assertEqual(result["steps"], self.json(*words, "--threads", 3)["steps"])
        self.assertRegex("".join(texts(result)), "is a cut of 2 vertices: (x and y|y and x)")
        flows = re.findall(r"Batch \d+ runs ([\d,]+) flow", "".join(texts(result)))
        self.assertEqual(len(flows), result["batches"])
        self.assertEqual(sum(int(n.replace(",", "")) for n in flows), result["flow_calls"])

    def test_a_result_without_a_cut_answers_the_question_that_was_asked(self):
        self.write("triangle", "a b\nb c\na c\n")
        self.write("path", "a b\nb c\n")
        for question, sentence in (
                ((BRIDGE, "--from", "a1", "--to", "a2"), "No cut separates a1 from a2, since"),
                ((BRIDGE, "--from", "a1", "--to", "a2", "--at-least", 3),
                 "No cut of fewer than 3 vertices separates a1 from a2."),
                (("path", "--sink", "b"), "No cut separates a vertex from b"),
                (("triangle",), "The graph is complete"),
                (("triangle", "--at-least", 5), "a graph of 3 vertices is too small")):
            with self.subTest(question=question):
                # A triangle is not 5-connected, and a verdict of no is exit 1.
                result = self.json("parallel", *question, "--explain", status=int(5 in question))
                self.assertIn(sentence, texts(result)[-1])

    def test_grow_and_a_matcher_tell_when_the_best_cut_improves(self):
        # Two cliques of 24 vertices, which share two.
        self.write("cliques", "".join(f"{u} {v}\n" for v in range(46) for u in range(v)
                                      if v < 24 or u >= 22))
        for words in (("run", "cliques", "--protocol", "grow"),
                      ("stream", TWO_PHASES, "--algorithm", "sketch", "--matcher", "lazy",
                       "--threshold", 3)):
            with self.subTest(words=words):
                result = self.json(*words, "--seed", 1, "--explain")
                self.assertIn("a cut of 2 vertices", "".join(texts(result)[:-1]))

    def test_absorb_lists_all_the_edges_that_it_holds(self):
        self.text("gen", "gnp", "--n", 700, "--seed", 1, "--output", "dense")
        result = self.json("stream", "dense", "--algorithm", "absorb", "--seed", 1, "--explain",
                           "--page", "p.html")
        told = re.findall(r"Holds (\d+) of", "".join(texts(result)).replace(",", ""))
        listed = re.findall(r'"held":{"count":(\d+)', (self.dir / "p.html").read_text())
        self.assertGreater(max(map(int, told)), 5000)
        self.assertEqual(listed[:len(told)], told)

    def test_a_streams_steps_are_few_and_agree_with_its_report(self):
        for algorithm in ("sketch", "grow"):
            result = self.json("stream", TWO_PHASES, "--algorithm", algorithm, "--seed", 1,
                               "--explain")
            self.assertLess(len(result["steps"]), 30)
            spaces = [step["text"] for step in result["steps"] if step["who"] == "stream"]
            self.assertIn(f"{result['by_pass'][-1]['space_bits']:,} bits", spaces[-1])


class OwnMethods(CommandTest):
    def test_a_long_run_is_condensed_and_loses_no_bit(self):
        result = self.json("run", BRIDGE, "--protocol", "chatter", "--explain", program=ODD_MENGER)
        self.assertLessEqual(len(result["steps"]), 205)
        self.assertEqual(texts(result)[0], "Starts at a1, a {} stays, and (no vertex 99).")
        sent = [text.replace(",", "") for text in texts(result) if text.startswith("Sends")]
        bits = sum(int(n) for text in sent for n in re.findall(r"(\d+) bits", text))
        self.assertEqual(bits, result["bits"]["total"])
        self.assertIn("Has sent word 3,000.", texts(result))
        self.assertEqual(sum("the best" in text for text in texts(result)), 3)

    def test_a_party_that_dies_is_told_up_to_its_last_note(self):
        process = self.start("run", BRIDGE, "--protocol", "die", "--explain", "--json",
                             program=ODD_MENGER)
        out, err = self.finish(process, 3)
        steps = json.loads(out)["steps"]
        self.assertEqual([step["who"] for step in steps], ["Alice", "Bob", "failure"])
        self.assertEqual(steps[1]["text"], "Is about to die.")
        self.assertIn(err.removeprefix("menger: ").strip(), steps[2]["text"])

    def test_limits_end_the_steps(self):
        for words, cause in ((("stream", "--algorithm", "sketch", "--max-passes", 2), "Pass 2 "),
                             (("congest", "--max-rounds", 17), "Is the root")):
            out, err = self.finish(self.start(*words, TWO_PHASES, "--explain"), 4)
            self.assertIn(cause, out)
            self.assertIn("The run failed", out.splitlines()[-2])
            self.assertEqual(len(err.splitlines()), 1)


class Transcripts(CommandTest):
    def test_a_replay_tells_what_the_run_told(self):
        self.text("split", TWO_PHASES, "--alice", "a", "--bob", "b", "--seed", 1)
        files = ("--alice", "a", "--bob", "b")
        run = self.json("run", *files, "--protocol", "sketch", "--transcript", "t", "--explain")
        self.assertEqual(self.json("transcript", "t", *files, "--explain")["steps"], run["steps"])

        def notes_of(result, who):
            return [step["text"] for step in result["steps"]
                    if step["who"] == who and not step["text"].startswith("Sends")]

        alone = self.json("transcript", "t", "--bob", "b", "--explain")
        self.assertEqual(notes_of(alone, "Bob"), notes_of(run, "Bob"))
        self.assertEqual(notes_of(alone, "Alice"), [])
        # The notes of a replay that departs from the record would be about another run.
        wrong = self.json("transcript", "t", "--bob", "a", "--explain", status=1)
        self.assertEqual(notes_of(wrong, "Bob"), [])
        self.assertEqual(len(wrong["steps"]), run["messages"] + 1)
        self.refuses(["transcript", "t", "--page", "p.html"], "--alice and --bob")


class PageFiles(CommandTest):
    def test_refusals_leave_no_page_and_harm_no_input(self):
        self.write("g", "a b\nb c\n")
        self.write("many", "DQc\nD~{\n")
        self.refuses(["run", "g", "--page", "g"], "named twice")
        self.refuses(["congest", "g", "--page", "t", "--trace", "t"], "named twice")
        self.refuses(["parallel", "many", "--page", "p.html"], "one graph")
        self.refuses(["stream", "g", "--page", "no/p.html"], "no/p.html")
        self.refuses(["run", "g", "--sink", "z", "--page", "p.html"], "no vertex")
        self.assert_failed(self.start("run", "g", "--page", "p.html", env={"PATH": "/none"}), 2,
                           "needs Graphviz")
        self.assertEqual(sorted(path.name for path in self.dir.iterdir()), ["g", "many", "tmp"])
        self.assertEqual((self.dir / "g").read_text(), "a b\nb c\n")


if __name__ == "__main__":
    unittest.main()
