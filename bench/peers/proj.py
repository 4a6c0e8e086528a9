"""Where PROJ puts points of every coordinate system in Proj4J's tables.

    proj.py JAR

Prints a JSON object a line: a system's code, its well-known text in two dialects, and up to five points of its area of
use. Each has its coordinates, PROJ's place for it, and its place under each shift that PROJ knows for the datum.
"""
import json
import math
import re
import sys
import warnings
import zipfile
from collections.abc import Iterator
from functools import cache

from pyproj import CRS, Transformer
from pyproj.database import query_crs_info
from pyproj.enums import PJType
from pyproj.exceptions import CRSError, ProjError
from pyproj.transformer import TransformerGroup

SPOTS = ((0.54, 0.62), (0.15, 0.15), (0.15, 0.85), (0.85, 0.15), (0.85, 0.85))
DIALECTS = {"esri": "WKT1_ESRI", "gdal": "WKT1_GDAL"}
UNCHANGED = Transformer.from_pipeline("+proj=noop")


def codes(jar: str) -> list[str]:
    with zipfile.ZipFile(jar) as tables:
        listed = [f"{authority}:{code}"
                  for authority, table in (("EPSG", "nad/epsg"), ("EPSG", "wkt/epsg.properties"), ("ESRI", "nad/esri"))
                  for code in re.findall(r"(?m)^<?(\d{4,6})[>=]", tables.read(f"proj4/{table}").decode("latin-1"))]
    return list(dict.fromkeys(listed))


def known(code: str) -> CRS | None:
    """Esri's table repeats EPSG's codes, which PROJ has under EPSG alone."""
    for name in (code, code.replace("ESRI", "EPSG")):
        try:
            return CRS(name)
        except CRSError:
            continue
    return None


def published(geodetic: CRS) -> list[Transformer]:
    """The ways to WGS 84 that need no grid. Some lead only to ETRS89, which is within a metre of it."""
    for target in ("EPSG:4326", "EPSG:4258"):
        every = TransformerGroup(geodetic, target, always_xy=True).transformers
        if ways := [each for each in every if "allpark" not in each.description and "grid" not in each.definition]:
            return ways
    return []


@cache
def current_codes() -> dict[str, int]:
    return {each.name: int(each.code) for each in query_crs_info("EPSG", PJType.GEOGRAPHIC_2D_CRS)}


def axes(system: CRS) -> tuple[float, float]:
    return system.ellipsoid.semi_major_metre, system.ellipsoid.semi_minor_metre


def successor(geodetic: CRS) -> CRS:
    """A withdrawn system loses its shifts to the one that took its place, as SAD69 did. They share Esri's text."""
    text = dict(texts(geodetic)).get("esri")
    code = current_codes().get(CRS(text).name) if text else None
    return CRS(code) if code and math.dist(axes(CRS(code)), axes(geodetic)) < 1 else geodetic


@cache
def shifts(text: str) -> tuple[Transformer, list[Transformer]]:
    """PROJ's own choice of the way to WGS 84, and the published ones."""
    geodetic = CRS(text)
    return Transformer.from_crs(geodetic, "EPSG:4326", always_xy=True), published(geodetic) or published(successor(geodetic))


def has_area(system: CRS) -> bool:
    return system.area_of_use is not None and system.area_of_use.south >= -90


def points(system: CRS) -> Iterator[dict[str, object]]:
    # Some withdrawn systems have no area of their own.
    areas = [each.area_of_use.bounds for each in (system, system.geodetic_crs) if has_area(each)]
    west, south, east, north = areas[0] if areas else (-180, -90, 180, 90)
    chosen, ways = shifts(system.geodetic_crs.to_wkt())
    projection = Transformer.from_crs(system.geodetic_crs, system, always_xy=True) if system.is_projected else UNCHANGED
    for across, up in SPOTS:
        longitude = math.remainder(west + across * ((east - west) % 360 or 360), 360)
        local = chosen.transform(longitude, south + up * (north - south), direction="INVERSE")
        x, y = projection.transform(*local)
        back = projection.transform(x, y, direction="INVERSE")
        # Beyond what a projection can show, PROJ does not find its own point again.
        if math.dist(local, back) < 1e-4:
            place = chosen.transform(*back)
            yield {"x": x, "y": y, "place": place, "unshifted": math.dist(place, back) < 1e-9,
                   "published": [each.transform(*back) for each in ways]}


def texts(system: CRS) -> Iterator[tuple[str, str]]:
    for form, version in DIALECTS.items():
        try:
            if text := system.to_wkt(version):
                yield form, text
        except CRSError:
            continue


def horizontal(system: CRS) -> CRS:
    return system.sub_crs_list[0] if system.is_compound else system


def describe(code: str) -> dict[str, object]:
    system = known(code)
    if system is None:
        return {"code": code, "forms": {"code": code}, "points": []}
    flat = horizontal(system)
    try:
        found = list(points(flat)) if flat.is_projected or flat.is_geographic else []
    except ProjError:
        found = []
    facts = {"code": code, "name": system.name, "forms": {"code": code, **dict(texts(system))}, "points": found}
    if found:
        geodetic = flat.geodetic_crs
        facts["datum"] = {"name": geodetic.datum.name, "ways": [each.definition for each in shifts(geodetic.to_wkt())[1]],
                          "axes": axes(geodetic)}
    return facts


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    for each in codes(sys.argv[1]):
        print(json.dumps(describe(each)))
