"""Minimum vertex cuts, and what they cost in four models of computation.

>>> import menger
>>> menger.minimum_node_cut([("a", "b"), ("b", "c")])
{'b'}

Every function takes NetworkX and igraph graphs, SciPy sparse matrices, pandas frames, NumPy edge
arrays, pairs and paths, and answers in your own vertices.
"""
from ._native import Mail, Message, Reader, Tree, Writer, __version__
from .answers import Answer, Cut
from .commands import components, congest, cuts, gen, generate, parallel, run, solve, stream
from .errors import Error, InputError, LimitError, PeerError
from .experiments import check, plot, sweep
from .file_commands import alice, bob, completion, inspect, keygen, reduce, split, transcript
from .graphs import Graph, as_graph, read_graph
from .methods import node_program, problem, protocol, streaming
from .networkx_edges import (edge_connectivity, edge_disjoint_paths, k_edge_subgraphs,
                             local_edge_connectivity, minimum_edge_cut, minimum_st_edge_cut,
                             stoer_wagner)
from .networkx_like import (all_node_cuts, all_pairs_node_connectivity, average_node_connectivity,
                            k_components, local_node_connectivity, minimum_node_cut,
                            minimum_st_node_cut, node_connectivity, node_disjoint_paths)
from .nodes import Node
from .parties import Party
from .results import Result
from .streams import Stream
from .structure_commands import blocks, draw, verify
from .toolkit import (L0Sampler, NumberedGraph, PublicRandom, SparseSketch, UnionFind, named,
                      sparse_certificate)

__all__ = [
    "Answer", "Cut", "L0Sampler", "Mail", "Message", "Node", "NumberedGraph", "Party",
    "PublicRandom", "Reader", "SparseSketch", "Stream", "Tree", "UnionFind", "Writer", "check",
    "named", "node_program", "plot", "problem", "protocol", "sparse_certificate", "streaming",
    "sweep",
    "Error", "Graph", "InputError", "LimitError", "PeerError", "Result", "__version__",
    "all_node_cuts", "as_graph", "components", "congest", "cuts", "generate", "k_components",
    "minimum_node_cut", "node_connectivity", "node_disjoint_paths", "parallel", "read_graph", "run",
    "solve", "stream",
    "alice", "bob", "completion", "gen", "inspect", "keygen", "reduce", "split", "transcript",
    "all_pairs_node_connectivity", "average_node_connectivity", "blocks", "draw",
    "edge_connectivity", "edge_disjoint_paths", "k_edge_subgraphs", "local_edge_connectivity",
    "local_node_connectivity", "minimum_edge_cut", "minimum_st_edge_cut", "minimum_st_node_cut",
    "stoer_wagner", "verify",
]
