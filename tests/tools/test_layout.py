"""No include points up: a folder uses only those before it."""
import re
import unittest

from harness import SOURCE

FOLDERS = ["core", "formats", "solver", "search", "options", "lowerbounds", "families",
           "streaming", "parallel", "protocols", "congest", "tools"]
# The folder behind each installed header that is not core's.
HEADERS = {"io": "formats", "solve": "solver", "cuts": "solver", "components": "solver",
           "weighted": "solver", "blocks": "solver",
           "stream": "streaming", "protocol": "protocols", "congest": "congest",
           "program": "tools"}


def includes(folder):
    for path in (SOURCE / folder).rglob("*.[ch]pp"):
        for name in re.findall(r'^#include [<"](.*)[>"]', path.read_text(), re.MULTILINE):
            yield path, name


class Layout(unittest.TestCase):
    def test_a_folder_uses_only_those_before_it(self):
        for place, folder in enumerate(FOLDERS):
            for path, name in includes(folder):
                home, _, rest = name.partition("/")
                if home == "menger":
                    home = HEADERS.get(rest.removesuffix(".hpp"), "core")
                self.assertNotIn(home, FOLDERS[place + 1:], f"{path} includes {name}")

    def test_only_protocols_knows_the_network_libraries(self):
        for folder in {*FOLDERS, "include"} - {"protocols"}:
            for path, name in includes(folder):
                self.assertNotRegex(name, r"zmq|protobuf|\.pb\.h", path)


if __name__ == "__main__":
    unittest.main()
