"""Alice and Bob count the components of their joint graph, by Borůvka's algorithm.

    python3 -m menger --load boruvka.py run bridge.txt --protocol boruvka
"""
import menger


def components(graph: menger.NumberedGraph) -> int:
    return graph.n - len(menger.sparse_certificate(graph.pairs(), graph.n, 1))


@menger.protocol(problem=components)
def boruvka(party: menger.Party) -> int:
    # Both parties know each vertex's group. Those that can still grow halve in every round.
    count, group = party.n, list(range(party.n))
    while True:
        leaving = {}
        for u, v in party.edges:
            if group[u] != group[v]:
                leaving[group[u]] = leaving[group[v]] = tuple(sorted((group[u], group[v])))
        with party.send("links") as out:
            out.put_edges(set(leaving.values()), count)
        with party.receive() as message:
            links = [*leaving.values(), *message.get_edges(count)]
        if not links:
            return count

        sets = menger.UnionFind(count)
        for a, b in links:
            sets.unite(a, b)
        roots = sorted({sets.find(each) for each in range(count)})
        party.note(f"The links merge {count} groups into {len(roots)}.")
        number = {root: place for place, root in enumerate(roots)}
        count, group = len(roots), [number[sets.find(each)] for each in group]
