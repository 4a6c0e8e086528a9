"""The cases, by the names that bench/run takes."""
from . import epidemics, imports, networks, queries, trips

CASES = {
    "measures": networks.measures,
    "sir": epidemics.sir,
    "sir-ensemble": epidemics.sir_ensemble,
    "percolation": epidemics.percolation,
    "import-city": imports.city,
    "berlin": epidemics.berlin,
    "queries": queries.saved,
    "trip-fit": trips.fit,
}
