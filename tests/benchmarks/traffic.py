"""The HS20 envelope of a 25 + 30 + 25 m beam beside PyCBA, both ways with fixed spacing; and thirty spans."""

import numpy as np
import pycba
from timing import best, row

from builders import EI, beam, solved  # isort: skip

AXLES, SPACINGS = [35.586, 142.343, 142.343], [4.2672, 4.2672]


def ours(spans):
    traffic = {
        "t": {"path": [f"m{i}" for i in range(len(spans))], "vehicle": {"axles": AXLES, "spacings": SPACINGS}}
    }
    results = solved(beam(spans, ["pinned"] + ["roller"] * len(spans), traffic=traffic))
    return results.to_dict()["envelopes"]["t"]["members"]


def theirs(spans):
    envelopes = []
    for way in (1, -1):
        deck = pycba.BeamAnalysis(spans, EI, [-1, 0] * (len(spans) + 1))
        envelopes.append(
            pycba.BridgeAnalysis(deck, pycba.Vehicle(np.array(SPACINGS), np.array(AXLES[::way]))).run_vehicle(
                0.05
            )
        )
    return envelopes[0].x, np.maximum(*(e.Mmax for e in envelopes)), np.minimum(*(e.Mmin for e in envelopes))


spans = [25, 30, 25]
own, members = best(lambda: ours(spans))
peer, (x, most, least) = best(lambda: theirs(spans), 1)
row("Cartela, s", own, "PyCBA, s", peer, "times as fast", peer / own)
gaps = []
for i, start in enumerate(np.cumsum([0, *spans[:-1]])):
    for tenth in range(1, 10):
        at = np.argmin(abs(x - start - spans[i] * tenth / 10))
        gaps += [
            members[f"m{i}"]["M"]["max"][tenth] - most[at],
            least[at] - members[f"m{i}"]["M"]["min"][tenth],
        ]
assert min(gaps) > -1e-6, "stepping found a worse position"
row("PyCBA falls short of the exact moments by up to, kN·m", max(gaps), "of", float(most.max()))
thirty = best(lambda: ours(spans * 10), 3)[0]
row("thirty spans, s", thirty, "times three spans", thirty / own)
