"""Outlines in longitude and latitude (GeoJSON, RFC 7946), laid flat so that areas stay true."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from msgspec import Meta, Struct

from consent_core.formats.schema import Fault, validated
from consent_core.model import limits
from consent_core.model.errors import ConsentError, quoted
from consent_core.model.message import Message, msg
from consent_core.model.profile import clean_name
from consent_core.model.scene import MAX_CORNERS, MAX_SITES, Floats, Point, Scene
from consent_core.spaces.files import site_names

_RADIUS, _ECCENTRICITY = 6371.007181, 0.0818191908426
"""WGS 84: the radius in km of the sphere with the same area, and the ellipsoid's eccentricity."""
_STEP = 0.1
"""GeoJSON's edges are straight in degrees, so long ones are cut into pieces of at most so many."""
_MOST_POSITIONS = 500_000
_BEND = 0.002
"""A hull that adds less than this share of area only straightens the bend of a parallel."""

_Position = Annotated[list[float], Meta(min_length=2)]
_Rings = list[Annotated[list[_Position], Meta(min_length=3)]]


class _Point(Struct, tag="Point"):  # not shown
    coordinates: _Position


class _Polygon(Struct, tag="Polygon"):  # not shown
    coordinates: _Rings


class _MultiPolygon(Struct, tag="MultiPolygon"):
    coordinates: list[_Rings]


@dataclass(frozen=True, eq=False)
class Outline:
    """An outline in km east and north of its centre."""

    scene: Scene
    """Its hull, without voters, and with the file's points as sites."""
    rings: list[Floats]
    """The outline itself, for a small drawing."""
    centre: Point
    """Longitude and latitude."""
    added: float
    """The share of the hull that lies outside the outline."""
    left_out: int
    """Points of the file that did not become sites."""

    @property
    def is_convex(self) -> bool:
        """Whether the hull is the outline."""
        return self.added < _BEND


def is_geojson(data: dict[str, Any]) -> bool:
    """Whether a JSON object is meant as GeoJSON rather than as a scene."""
    return "type" in data and "polygon" not in data


def read_outline(data: dict[str, Any]) -> Outline:
    """All polygons of a GeoJSON object, as one outline."""
    import shapely

    polygons, points, titles = _contents(data)
    if not polygons:
        raise ConsentError(msg("scene-geo-no-polygon"))
    centre = _centre(np.concatenate([rings[0] for rings in polygons]))
    flat = ([_projected(ring, centre) for ring in rings] for rings in polygons)
    parts = [shapely.Polygon(rings[0], rings[1:]) for rings in flat]
    whole = shapely.union_all(shapely.make_valid(parts, method="structure", keep_collapsed=False))
    if whole.area < 1e-6:
        raise ConsentError(msg("scene-no-area"))
    hull = whole.convex_hull
    digits = 5 - int(np.log10(hull.length))
    bare = Scene(_corners(hull, digits), (), titles[0] if len(set(titles)) == 1 else "")
    near = [(name, at) for name, at in points if _direction(at) @ _direction(centre) > 0]
    spots = [(name, _projected(at, centre).round(digits).tolist()) for name, at in near]
    inside = [(name, (x, y)) for name, (x, y) in spots if bare.holds((x, y))][:MAX_SITES]
    names = site_names(name for name, _ in inside)
    sites = tuple(zip(names, (at for _, at in inside), strict=True))
    drawn = shapely.get_rings(shapely.get_parts(whole.simplify(hull.length / 1000)))
    return Outline(
        Scene(bare.polygon, (), bare.title, sites=sites),
        [shapely.get_coordinates(ring) for ring in drawn],
        (float(centre[0]), float(centre[1])),
        1 - whole.area / hull.area,
        len(points) - len(sites),
    )


def _contents(
    data: dict[str, Any],
) -> tuple[list[list[Floats]], list[tuple[str, Floats]], list[str]]:
    """The polygons as rings, the points with their names, and the polygons' names."""
    polygons, points, titles, positions = [], [], [], 0
    for number, (name, geometry) in enumerate(_geometries(data), 1):

        def worded(_: Fault, number: int = number) -> Message:
            return msg("scene-geo-coordinates", number=number)

        if geometry["type"] == "Point":  # not shown
            at = validated(geometry, _Point, worded).coordinates
            points.append((name, _degrees([at], number)[0]))
            continue
        if geometry["type"] == "Polygon":  # not shown
            parts = [validated(geometry, _Polygon, worded).coordinates]
        else:
            parts = validated(geometry, _MultiPolygon, worded).coordinates
        titles.append(name)
        for rings in filter(None, parts):
            polygons.append([_followed(_degrees(ring, number)) for ring in rings])
            positions += sum(map(len, polygons[-1]))
            if positions > _MOST_POSITIONS:
                raise ConsentError(msg("scene-geo-large", most=_MOST_POSITIONS))
    return polygons, points, titles


def _geometries(data: dict[str, Any]) -> Iterator[tuple[str, dict[str, Any]]]:
    """The polygons and points in file order, each with its feature's name."""
    todo: list[tuple[str, Any]] = [("", data)]
    while todo:
        name, item = todo.pop()
        match item:
            case {"type": "FeatureCollection", "features": list(inner)} | {
                "type": "GeometryCollection",
                "geometries": list(inner),
            }:
                todo += [(name, each) for each in reversed(inner)]
            case {"type": "Feature", "geometry": geometry}:  # not shown
                todo.append((_name(item.get("properties")), geometry))
            case {"type": "Point" | "Polygon" | "MultiPolygon"}:  # not shown
                yield name, item
            case None | {"type": "LineString" | "MultiLineString" | "MultiPoint"}:
                pass
            case {"type": kind}:
                raise ConsentError(msg("scene-geo-type", kind=quoted(kind)))
            case _:
                raise ConsentError(msg("scene-geo-no-type", value=quoted(item)))


def _name(properties: object) -> str:
    named = properties.items() if isinstance(properties, dict) else ()
    names = [value for key, value in named if key.lower() == "name" and isinstance(value, str)]
    return clean_name(names[0])[: limits.MAX_NAME].strip() if names else ""


def _degrees(positions: list[list[float]], number: int) -> Floats:
    pairs = np.array([position[:2] for position in positions])
    wrong = ~(np.abs(pairs) <= (360, 90)).all(axis=1)
    if wrong.any():
        value = quoted(pairs[wrong][0].tolist())
        raise ConsentError(msg("scene-geo-range", number=number, value=value))
    return pairs


def _followed(ring: Floats) -> Floats:
    """A closed ring that goes the short way across the date line, with points along its edges."""
    closed = np.vstack([ring, ring[:1]])
    closed[:, 0] = np.unwrap(closed[:, 0], period=360)
    pieces = np.maximum(np.ceil(np.abs(np.diff(closed, axis=0)).max(axis=1) / _STEP), 1)
    if pieces.sum() > _MOST_POSITIONS:
        raise ConsentError(msg("scene-geo-large", most=_MOST_POSITIONS))
    known, wanted = np.append(0, pieces.cumsum()), np.arange(pieces.sum() + 1)
    return np.stack([np.interp(wanted, known, column) for column in closed.T], axis=1)


def _direction(degrees: Floats) -> Floats:
    """Unit vectors on the sphere that has the ellipsoid's area between any two latitudes."""
    longitude, latitude = np.radians(degrees).T
    sine = _zone(np.sin(latitude)) / _zone(np.ones(()))
    cosine = np.sqrt(np.maximum(1 - sine**2, 0))
    return np.stack([cosine * np.cos(longitude), cosine * np.sin(longitude), sine], axis=-1)


def _zone(sine: Floats) -> Floats:
    """Proportional to the ellipsoid's area between the equator and a latitude."""
    scaled = _ECCENTRICITY * sine
    return np.asarray(scaled / (1 - scaled**2) + np.arctanh(scaled))


def _centre(degrees: Floats) -> Floats:
    x, y, z = _direction(degrees).mean(axis=0)
    on_sphere = latitude = np.arctan2(z, np.hypot(x, y))
    for _ in range(3):
        latitude += on_sphere - np.arcsin(_zone(np.sin(latitude)) / _zone(np.ones(())))
    return np.asarray(np.degrees([np.arctan2(y, x), latitude]).round(4))


def _projected(degrees: Floats, centre: Floats) -> Floats:
    """Lambert's azimuthal equal-area projection, in km."""
    up, longitude = _direction(centre), np.radians(centre[0])
    east = np.array([-np.sin(longitude), np.cos(longitude), 0])
    local = _direction(degrees) @ np.stack([east, np.cross(up, east), up], axis=1)
    if (local[..., 2] <= 0).any():
        raise ConsentError(msg("scene-geo-hemisphere"))
    return np.asarray(_RADIUS * local[..., :2] * np.sqrt(2 / (1 + local[..., 2:])))


def _corners(hull: Any, digits: int) -> tuple[Point, ...]:
    """Short decimals that are exactly convex. Corners go in the order of the area that they hold."""
    import shapely

    steps = np.rint(shapely.get_coordinates(hull) * 10.0**digits)
    ring = shapely.MultiPoint(steps).convex_hull.simplify(0.5)
    corners = shapely.get_coordinates(ring)[:-1]
    while len(corners) > 3:
        before, after = (np.roll(corners, way, axis=0) - corners for way in (1, -1))
        held = np.abs(before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0]) / 2
        if len(corners) <= MAX_CORNERS and held.min() > ring.area * _BEND / 20:
            break
        corners = np.delete(corners, held.argmin(), axis=0)
    return tuple((x / 10**digits, y / 10**digits) for x, y in corners.tolist())
