"""Directed modularity by leidenalg: the best of ten seeds, on the thresholded network without self-flows."""
import json
import sys

import igraph
import leidenalg

from common import read_flows, thresholded, timed


def main():
    flows = thresholded(read_flows(sys.argv[1])[0]).tocoo()
    between = flows.row != flows.col
    graph = igraph.Graph(n=flows.shape[0], edges=list(zip(flows.row[between], flows.col[between])), directed=True)
    graph.es["weight"] = flows.data[between].tolist()
    seconds, best = timed(lambda: max(
        leidenalg.find_partition(graph, leidenalg.ModularityVertexPartition, weights="weight", seed=seed).quality()
        for seed in range(10)))
    print(json.dumps({"seconds": seconds, "modularity": best}))


if __name__ == "__main__":
    main()
