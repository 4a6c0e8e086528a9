"""Loading and timing, for the peers."""
import csv
import gzip
import statistics
import time

import numpy as np
from scipy import sparse


def read_flows(path, ids=None):
    """The matrix of an origin,destination,trips file, and the ids of its rows."""
    with (gzip.open if str(path).endswith(".gz") else open)(path, "rt") as file:
        origins, destinations, trips = zip(*list(csv.reader(file))[1:])
    ids = ids or sorted({*origins, *destinations})
    index = {region: position for position, region in enumerate(ids)}
    pairs = ([index[region] for region in origins], [index[region] for region in destinations])
    return sparse.csr_matrix((np.array(trips, float), pairs), shape=(len(ids), len(ids))), ids


def thresholded(flows, threshold=5):
    kept = flows.copy()
    kept.data[kept.data < threshold] = 0
    kept.eliminate_zeros()
    return kept


def timed(work, budget=3.0):
    """The median time of as many calls as fit the budget, and the result."""
    times = []
    while sum(times) < budget and len(times) < 15:
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return statistics.median(times), result
