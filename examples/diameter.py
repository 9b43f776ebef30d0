"""The diameter in O(n) rounds of CONGEST, by n breadth-first searches that share the links.

In each step a node tells its neighbours the nearest source that it has not yet told them of. After
n + D steps every node knows all its distances (Lenzen and Peleg's source detection).

    python3 -m menger --load diameter.py congest bridge.txt --algorithm all_searches
"""
import heapq

import menger


def diameter(graph: menger.NumberedGraph) -> int:
    longest = 0
    for source in range(graph.n):
        layer, seen, depth = {source}, {source}, 0
        while layer := {w for v in layer for w in graph.neighbours(v)} - seen:
            seen, depth = seen | layer, depth + 1
        longest = max(longest, depth)
    return longest


@menger.node_program(problem=diameter)
async def all_searches(node: menger.Node) -> int:
    tree = await node.build_tree()
    node.begin_phase("searches")
    bits = node.id_bits
    rounds_per_step = -(-2 * bits // node.link_bits)
    distance, untold = {node.id: 0}, [(0, node.id)]
    # The diameter is at most twice the height of the tree.
    for _ in range(node.n + 2 * tree.height):
        while untold and untold[0][0] > distance[untold[0][1]]:
            heapq.heappop(untold)
        if untold:
            far, source = heapq.heappop(untold)
            node.send_all(menger.Message().put(far, bits).put(source, bits))
        await node.sleep_until(node.round + rounds_per_step)
        while mail := node.take():
            far, source = mail.get(bits) + 1, mail.get(bits)
            if far < distance.get(source, node.n):
                distance[source] = far
                heapq.heappush(untold, (far, source))

    node.begin_phase("maximum")
    return int(await node.combine(tree, max(distance.values()), bits=bits, fold="max"))
