"""All shortest paths with igraph."""
import json
import sys

import igraph

from common import read_flows, thresholded, timed
from measures import between


def main():
    links = between(thresholded(read_flows(sys.argv[1])[0])).tocoo()
    graph = igraph.Graph(links.shape[0], list(zip(links.row.tolist(), links.col.tolist())), directed=True)
    lengths = (1 / links.data).tolist()
    seconds, mean = timed(lambda: graph.average_path_length(weights=lengths), 1.0)
    print(json.dumps({"seconds": seconds, "mean_path_length": mean}))


if __name__ == "__main__":
    main()
