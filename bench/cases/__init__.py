"""The cases, by the names that bench/run takes."""
from . import decisions, epidemics, flow_imports, growth, imports, kernels, models, networks, queries, startup, structure, trips

CASES = {
    "weeks": networks.weeks,
    "measures": networks.measures,
    "million-links": networks.million_links,
    "kernels": kernels.kernels,
    "communities": structure.communities,
    "flow-models": structure.flow_models,
    "import-flows": flow_imports.flows,
    "single-trips": flow_imports.single_trips,
    "sir": epidemics.sir,
    "sir-ensemble": epidemics.sir_ensemble,
    "simulate": models.simulate,
    "simulate-ensemble": models.simulate_ensemble,
    "spread": decisions.spread,
    "calibrate": decisions.calibrate,
    "coverage": decisions.coverage,
    "restrict": decisions.restrict,
    "percolation": epidemics.percolation,
    "import-city": imports.city,
    "berlin": epidemics.berlin,
    "queries": queries.saved,
    "trip-fit": trips.fit,
    "startup": startup.startup,
    "growth": growth.growth,
}
