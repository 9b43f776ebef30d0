"""--page: each kind of page, driven in one headless Chromium."""
import collections
import csv
import re
import runpy
import sys
import unittest

from harness import BRIDGE, SOURCE, CommandTest, wait_for

sys.path.append(str(SOURCE / "tools" / "bench"))
try:
    from browser import resize, start_browser
    from selenium.webdriver import ActionChains, Keys
except ImportError:
    print("SKIPPED: Selenium is not installed")
    sys.exit()

TWO_PHASES = SOURCE / "examples" / "two_phases.txt"


class Pages(CommandTest):
    @classmethod
    def setUpClass(cls):
        try:
            cls.browser = start_browser()
        except FileNotFoundError as missing:
            raise unittest.SkipTest(f"SKIPPED: {missing}")
        cls.addClassCleanup(cls.browser.quit)

    def tearDown(self):
        self.assertEqual(self.browser.get_log("browser"), [])

    def open(self, *words):
        result = self.json(*words, "--page", "page.html")
        self.load()
        return result

    def load(self):
        self.browser.get((self.dir / "page.html").as_uri())

    def all(self, selector):
        return self.browser.execute_script(
            "return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)",
            selector)

    def one(self, selector):
        (text,) = self.all(selector)
        return text

    def names(self, style):
        return sorted(self.all(f"#graph .node.{style} title"))

    def edges(self, style):
        return self.browser.execute_script(
            "return [...document.querySelectorAll(arguments[0])]"
            ".map((path) => path.getAttribute('d') || '').join('')", f"#graph .{style}").count("M")

    def element(self, selector):
        return self.browser.find_element("css selector", selector)

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def choose_step(self, words):
        place = next(i for i, text in enumerate(self.all("#steps li")) if words in text)
        self.element(f"#steps li:nth-child({place + 1})").click()

    def test_two_parties_and_the_controls(self):
        result = self.open("run", TWO_PHASES, "--protocol", "sketch", "--seed", 1, "--explain")
        self.assertEqual(len(self.all("#steps li")), len(result["steps"]))
        self.assertEqual(self.edges("alice") + self.edges("bob"), result["edges"])
        self.assertGreater(min(self.edges("alice"), self.edges("bob")), 0)
        self.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT)
        self.assertIn(result["steps"][1]["text"], self.one("#current"))
        self.assertIn("edge counts", self.one("#arrows .now"))

        self.choose_step("These differences show")
        self.assertEqual(self.names("marked"), ["p", "q", "r"])
        self.choose_step("Decodes")
        self.assertGreater(self.edges("marked-edges"), 1)
        self.press(Keys.END)
        self.assertEqual(self.names("cut"), ["x", "y"])
        bits = {**result["bits"]["by_phase"], "in all": result["bits"]["total"],
                "sending the edges": result["send_all_bits"]}
        self.assertEqual(self.all("#bits tr"), [f"{name}{n:,}" for name, n in bits.items()])

        self.element("#slider").click()
        middle = self.one("#place")
        self.assertAlmostEqual(int(middle.split()[1]), len(result["steps"]) / 2, delta=2)
        self.element("#play").click()
        wait_for(lambda: int(self.one("#place").split()[1]) > int(middle.split()[1]) + 1)

    def test_a_stream(self):
        result = self.open("stream", TWO_PHASES, "--algorithm", "sketch", "--samples", 3,
                           "--seed", 1)
        self.assertEqual(self.edges("held"), 0)
        self.choose_step("at the vertices that it asked about")
        held = int(re.search(r"Keeps the (\d+) edges", self.one("#current"))[1])
        self.assertEqual(self.edges("held"), held)
        self.assertLess(held, result["edges"])
        self.assertEqual(self.all(".bar title"), [f"pass {i + 1}: {row['space_bits']:,}"
                                                  for i, row in enumerate(result["by_pass"])])

    def test_a_network_agrees_with_its_trace(self):
        result = self.open("congest", BRIDGE, "--trace", "trace.csv", "--seed", 1)
        with open(self.dir / "trace.csv", newline="") as file:
            rows = list(csv.DictReader(file))
        by_round = collections.Counter()
        for row in rows:
            by_round[int(row["round"])] += int(row["bits"])
        self.assertEqual(self.all(".bar title"),
                         [f"round {r}: {by_round[r]:,}" for r in range(1, result["rounds"] + 1)])
        self.assertIn(f"with {result['congestion']} bits", self.one("#busiest"))
        self.assertEqual(self.edges("busiest"), 1)
        self.press(Keys.HOME, Keys.ARROW_RIGHT)
        now = self.one("#place").split()[-1]
        used = {frozenset((row["from"], row["to"])) for row in rows if row["round"] == now}
        self.assertEqual((self.edges("load"), self.edges("tree")), (len(used), 0))
        self.press(Keys.END)
        self.assertEqual(self.edges("tree"), result["vertices"] - 1)

    def test_a_parallel_machine(self):
        result = self.open("parallel", TWO_PHASES, "--algorithm", "reduction", "--clusters",
                           "--seed", 1)
        self.assertEqual(len(self.all("#clusters button")), len(result["clusters"]))
        self.element("#clusters button:last-child").click()
        self.assertEqual(self.names("chosen"), sorted(result["clusters"][-1]["vertices"]))
        self.assertEqual(len(self.all(".bar")), 2 * result["batches"])

    def test_components_unfold_and_are_searched(self):
        result = self.open("components", TWO_PHASES)
        self.element("#search").send_keys("q")
        self.assertRegex(self.one("#found"), "q reaches k = 5, among 6 vertices")
        self.assertEqual(self.names("found"), ["q"])
        holding = [c for c in result["components"] if "q" in c["vertices"]]
        self.assertEqual(len(self.all("#tree .holds[open]")), len(holding))
        self.assertEqual(self.names("chosen"), sorted(holding[-1]["vertices"]))
        is_inner_shown = "return document.querySelector('#tree details details').checkVisibility()"
        self.assertTrue(self.browser.execute_script(is_inner_shown))
        self.element("#tree summary").click()
        self.assertFalse(self.browser.execute_script(is_inner_shown))
        self.element("#search").send_keys("z")
        self.assertIn("No vertex", self.one("#found"))

    def test_a_failed_run_opens_at_its_failure_on_a_phone(self):
        self.text("congest", TWO_PHASES, "--max-rounds", 17, "--page", "page.html", status=4)
        resize(self.browser, 375, 700)
        self.addCleanup(resize, self.browser, 1280, 800)
        self.load()
        self.assertIn("over --max-rounds 17", self.one("#current"))
        self.assertEqual(self.all("#steps li")[-1], self.one("#current"))
        self.assertLessEqual(
            self.browser.execute_script("return document.documentElement.scrollWidth"), 375)

    def test_a_notebook_shows_the_page_in_a_frame(self):
        # By its path, since this test runs without the compiled module.
        results = runpy.run_path(str(SOURCE / "python" / "menger" / "results.py"))
        fields = self.json("parallel", BRIDGE, "--page", self.dir / "inner.html")
        self.write("page.html", '<meta charset="utf-8">' + results["Result"](fields)._repr_html_())
        self.load()
        self.browser.switch_to.frame(0)
        self.addCleanup(self.browser.switch_to.default_content)
        self.element("#next").click()
        self.assertRegex(self.one("#place"), "^step 2 of")

    def test_names_stay_text(self):
        names = ["</script><b>x", "<!--<script>", "/* script */", "a&amp;\\'", "\u2028é{}"]
        self.write("<i>.tsv", "".join(f"{name}\thub\n{name}\t{names[0]}\n" for name in names[1:]))
        for command in ("run", "components"):
            self.open(command, "<i>.tsv", "--delimiter", "tab", "--header", "no")
            self.assertEqual(sorted(self.all("#graph title")), sorted([*names, "hub"]))
            self.assertIn("<i>.tsv", self.browser.title)
            self.assertEqual(self.all("body i, body b:not(.who)"), [])

    def test_a_large_graph_is_drawn_around_its_cut_and_a_long_run_by_periods(self):
        rings = [f"{ring}{i} {ring}{(i + jump) % 200}\n"
                 for ring in "ab" for i in range(200) for jump in (1, 20)]
        joints = [f"{joint} {ring}{i}\n" for joint, first in (("x", 0), ("y", 5))
                  for ring in "ab" for i in (first, first + 1)]
        self.write("g", "".join(rings + joints))
        result = self.open("congest", "g", "--algorithm", "gather", "--link-bits", 2)
        self.press(Keys.END)
        self.assertEqual(self.names("cut"), sorted(result["cut"]))
        hidden = [int(text.split()[0]) for text in self.names("box")]
        self.assertEqual(len(hidden), 2)
        self.assertEqual(sum(hidden) + len(self.all("#graph .node:not(.box)")), 402)
        bars = [int(text.split()[-1].replace(",", "")) for text in self.all(".bar title")]
        self.assertLess(len(bars), result["rounds"])
        self.assertEqual(sum(bars), result["bits"]["total"])


if __name__ == "__main__":
    unittest.main()
