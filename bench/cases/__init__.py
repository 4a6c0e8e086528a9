"""The cases, by the names that bench/run takes."""
from . import epidemics, networks

CASES = {
    "measures": networks.measures,
    "sir": epidemics.sir,
    "sir-ensemble": epidemics.sir_ensemble,
}
