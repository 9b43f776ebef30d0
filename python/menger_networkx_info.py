"""What NetworkX asks of every backend whenever it is imported.

This stands outside the package, so that `import networkx` does not load Menger.
"""
from typing import Any

FUNCTIONS = (
    "all_node_cuts", "all_pairs_node_connectivity", "average_node_connectivity",
    "edge_connectivity", "edge_disjoint_paths", "k_components", "k_edge_subgraphs",
    "local_edge_connectivity", "local_node_connectivity", "minimum_edge_cut", "minimum_node_cut",
    "minimum_st_edge_cut", "minimum_st_node_cut", "node_connectivity", "node_disjoint_paths",
    "stoer_wagner")


def get_info() -> dict[str, Any]:
    return {"backend_name": "menger", "project": "menger-graph", "package": "menger",
            "short_summary": "Exact vertex and edge connectivity in C++.",
            "functions": {name: {} for name in FUNCTIONS}}
