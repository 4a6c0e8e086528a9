"""The cases, by the names that bench/run takes."""
from . import networks

CASES = {
    "measures": networks.measures,
}
