"""The minimum-cut protocol of own_protocol.cpp, bit for bit.

Alice solves the graph that she knows and proposes its minimum cut. Bob answers with an edge that
crosses it, or accepts it.

    python3 -m menger --load propose.py run bridge.txt --protocol propose
"""
import menger

FAR, NEAR, ASIDE = range(3)


def alice(party: menger.Party) -> menger.Cut | None:
    known = list(party.edges)
    while True:
        # Edges only raise the connectivity, so if she finds no cut, there is none.
        found = party.solve(known)
        places = {} if found is None else {**dict.fromkeys(found.side, NEAR),
                                           **dict.fromkeys(found.cut, ASIDE)}
        with party.send("proposals") as out:
            for v in range(party.n):
                out.put_below(places.get(v, ASIDE if found is None else FAR), 3)
        with party.receive() as message:
            if is_crossed := message.get_bit():
                known.append((message.get_below(party.n), message.get_below(party.n)))
        if not is_crossed:
            return party.announce(found)


def bob(party: menger.Party) -> menger.Cut | None:
    while True:
        with party.receive() as message:
            places = [message.get_below(3) for _ in range(party.n)]
        crossing = next(((u, v) for u, v in party.edges if {places[u], places[v]} == {FAR, NEAR}),
                        None)
        with party.send("objections") as out:
            out.put_bit(crossing is not None)
            for end in crossing or ():
                out.put_below(end, party.n)
        if crossing is None:
            return party.await_answer()


@menger.protocol
def propose(party: menger.Party) -> menger.Cut | None:
    return alice(party) if party.is_alice else bob(party)
