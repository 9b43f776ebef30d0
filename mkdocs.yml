site_name: Menger
site_description: A testbed for the cost of vertex connectivity
site_dir: build/site
use_directory_urls: false
theme:
  name: readthedocs
  highlightjs: false
plugins: [search]
hooks: [tools/site/hooks.py]
nav:
  - Contents: index.md
  - Tutorials:
      - tutorials/your-network.md
      - tutorials/four-models.md
      - tutorials/own-protocol.md
  - How-to guides:
      - how-to/blocks.md
      - how-to/structure.md
      - how-to/weighted.md
      - how-to/python.md
      - how-to/networkx.md
      - how-to/explain.md
      - how-to/experiments.md
      - how-to/two-hosts.md
      - how-to/python-methods.md
      - how-to/library.md
      - how-to/problems.md
      - how-to/checking.md
      - how-to/finding-a-bug.md
      - how-to/development.md
  - Reference:
      - reference/glossary.md
      - reference/commands.md
      - reference/formats.md
      - reference/wire.md
      - reference/toolkit.md
      - reference/python.md
      - reference/cpp.md
      - Benchmarks:
          - benchmarks.md
          - benchmarks/separation.md
          - benchmarks/two-party.md
          - benchmarks/streaming.md
          - benchmarks/congest-cuts.md
          - benchmarks/congest-connectivity.md
          - benchmarks/parallel.md
          - benchmarks/solver.md
          - benchmarks/weighted.md
          - benchmarks/python.md
          - benchmarks/checking.md
          - benchmarks/pages.md
          - benchmarks/tuning.md
  - How the algorithms work:
      - algorithms/papers.md
      - algorithms/solver.md
      - algorithms/protocols.md
      - algorithms/st-cuts.md
      - algorithms/error-bound.md
      - algorithms/lower-bound.md
      - algorithms/streaming.md
      - algorithms/stream-absorb.md
      - algorithms/stream-deletions.md
      - algorithms/stream-matching.md
      - algorithms/congest.md
      - algorithms/congest-cuts.md
      - algorithms/congest-sketch.md
      - algorithms/congest-connectivity.md
      - algorithms/parallel.md
