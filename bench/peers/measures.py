"""All measures of one network with SciPy. Each part is tried dense and sparse, and the faster counts."""
import json
import sys

import numpy as np
from scipy import linalg, sparse
from scipy.sparse import csgraph
from scipy.sparse.linalg import LinearOperator, eigs, splu

from common import read_flows, thresholded, timed


def between(flows):
    links = (flows - sparse.diags(flows.diagonal())).tocsr()
    links.eliminate_zeros()
    return links


def path_measures(lengths):
    pairs = len(lengths) * (len(lengths) - 1)
    connected = lengths[np.isfinite(lengths) & (lengths > 0)]
    return {"mean_path_length": connected.mean(), "reachable_share": connected.size / pairs,
            "efficiency": (1 / connected).sum() / pairs}


def paths(flows, method):
    links = between(flows)
    links.data = 1 / links.data
    return path_measures(csgraph.shortest_path(links, method=method))


def clustering(flows, method):
    roots = between(flows)
    links = roots.sign()
    roots.data = np.cbrt(roots.data / flows.data.max())
    both = roots + roots.T
    if method == "dense":
        both = both.toarray()
        triangles = np.einsum("ij,ij->i", both @ both.T, both)
    else:
        triangles = (both @ both).multiply(both).sum(1).A1
    degree = links.sum(0).A1 + links.sum(1).A1
    possible = 2 * (degree * (degree - 1) - 2 * links.multiply(links.T).sum(1).A1)
    return {"clustering": np.divide(triangles, possible, out=np.zeros_like(triangles), where=possible > 0).mean()}


def gap(laplacian, method):
    """Shift and invert. Asking for only three eigenvalues trusts that the nearest have the least real parts."""
    shift = 1e-3 * laplacian.diagonal().min()
    shifted = laplacian + shift * sparse.identity(laplacian.shape[0])
    if method == "dense":
        factors = linalg.lu_factor(shifted.toarray(), overwrite_a=True, check_finite=False)
        solve = lambda vector: linalg.lu_solve(factors, vector, check_finite=False)
    else:
        solve = splu(shifted.tocsc(), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}).solve
    inverted = eigs(LinearOperator(shifted.shape, solve, dtype=float), k=3, tol=1e-9, return_eigenvectors=False)
    return np.sort((1 / inverted - shift).real)[1]


def times(flows, method):
    labels = csgraph.connected_components(flows, connection="strong")[1]
    members = np.flatnonzero(labels == np.bincount(labels).argmax())
    core = flows[members][:, members]
    outflow = core.sum(1).A1
    laplacian = sparse.diags(outflow) - core
    return {"core_regions": len(members), "relaxation_time": 1 / gap(laplacian, method),
            "mixing_time": 1 / gap(sparse.diags(1 / outflow) @ laplacian, method)}


PARTS = {paths: ("FW", "D"), clustering: ("dense", "sparse"), times: ("dense", "sparse")}


def fastest(flows, budget):
    """For each part: its best time, the method that gave it, and its measures."""
    best = {}
    for part, methods in PARTS.items():
        trials = [(*timed(lambda: part(flows, method), budget), method) for method in methods]
        best[part] = min(trials, key=lambda trial: trial[0])
    return best


def main():
    flows = thresholded(read_flows(sys.argv[1])[0])
    best = fastest(flows, 1.0)
    measures = {"edges": between(flows).nnz, "total_flow": flows.sum()}
    for _, values, _ in best.values():
        measures.update(values)
    print(json.dumps({"seconds": sum(trial[0] for trial in best.values()), "path_seconds": best[paths][0],
                      "methods": ", ".join(f"{part.__name__} {trial[2]}" for part, trial in best.items()),
                      "measures": measures}))


if __name__ == "__main__":
    main()
