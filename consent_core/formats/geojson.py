"""Read outlines in longitude and latitude (GeoJSON, RFC 7946), and project them so that areas are preserved."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Annotated, Any

import numpy as np
from msgspec import Meta

from consent_core.engine.model import limits
from consent_core.engine.model.errors import ConsentError, quoted
from consent_core.engine.model.message import msg
from consent_core.engine.model.profile import clean_name
from consent_core.engine.model.scene import MAX_CORNERS, MAX_SITES, Floats, Point, Scene
from consent_core.formats.scenes import site_names
from consent_core.formats.schema import validated

_RADIUS, _ECCENTRICITY = 6371.007181, 0.0818191908426
"""WGS 84: the radius in km of the sphere with the same area, and the ellipsoid's eccentricity."""
_STEP = 0.1
"""The longest edge in degrees. GeoJSON's edges are straight in degrees, so longer ones are subdivided."""
_MOST_POSITIONS = 500_000
_BEND = 0.002
"""An outline counts as convex if its hull adds less than this share of area, as a curved parallel does."""

_Position = Annotated[list[float], Meta(min_length=2)]
_Rings = list[Annotated[list[_Position], Meta(min_length=3)]]
_COORDINATES: dict[str, Any] = {"Point": _Position, "Polygon": _Rings, "MultiPolygon": list[_Rings]}


@dataclass(frozen=True, eq=False)
class Outline:
    """An outline in km east and north of its centre."""

    scene: Scene
    """Its hull, without voters, and with the file's points as sites."""
    rings: list[Floats]
    """The outline itself, for a small drawing."""
    centre: Point
    """The centre's longitude and latitude."""
    added: float
    """The share of the hull that lies outside the outline."""
    left_out: int
    """The number of points in the file that did not become sites."""

    @property
    def is_convex(self) -> bool:
        """Whether the hull is the outline."""
        return self.added < _BEND


def is_geojson(data: dict[str, Any]) -> bool:
    """Say whether a JSON object is meant as GeoJSON rather than as a scene."""
    return "type" in data and "polygon" not in data


def read_outline(data: dict[str, Any]) -> Outline:
    """Return all polygons of a GeoJSON object, as one outline."""
    import shapely

    polygons, points, titles = _contents(data)
    if not polygons:
        raise ConsentError(msg("scene-geo-no-polygon"))
    borders = np.concatenate([rings[0] for rings in polygons])
    centre = _degrees_of(_direction(borders).mean(axis=0)).round(4)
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
        Scene(bare.polygon, (), bare.title, sites=sites, origin=tuple(centre.tolist())),
        [shapely.get_coordinates(ring) for ring in drawn],
        (float(centre[0]), float(centre[1])),
        1 - whole.area / hull.area,
        len(points) - len(sites),
    )


def _contents(
    data: dict[str, Any],
) -> tuple[list[list[Floats]], list[tuple[str, Floats]], list[str]]:
    """Return the polygons as rings, the points with their names, and the polygons' names."""
    polygons, points, titles, positions = [], [], [], 0
    for number, (name, geometry) in enumerate(_geometries(data), 1):
        parts = _coordinates(geometry, number)
        if geometry["type"] == "Point":
            points.append((name, _degrees([parts], number)[0]))
            continue
        titles.append(name)
        for rings in filter(None, [parts] if geometry["type"] == "Polygon" else parts):
            polygons.append([_followed(_degrees(ring, number)) for ring in rings])
            positions += sum(map(len, polygons[-1]))
            if positions > _MOST_POSITIONS:
                raise ConsentError(msg("scene-geo-large", most=_MOST_POSITIONS))
    return polygons, points, titles


def _coordinates(geometry: dict[str, Any], number: int) -> Any:
    fault = msg("scene-geo-coordinates", number=number)
    return validated(geometry.get("coordinates"), _COORDINATES[geometry["type"]], lambda _: fault)


def _geometries(data: dict[str, Any]) -> Iterator[tuple[str, dict[str, Any]]]:
    """Yield the polygons and points in file order, each with its feature's name."""
    todo: list[tuple[str, Any]] = [("", data)]
    while todo:
        name, item = todo.pop()
        match item:
            case {"type": "FeatureCollection", "features": list(inner)}:
                todo += [(name, each) for each in reversed(inner)]
            case {"type": "GeometryCollection", "geometries": list(inner)}:
                todo += [(name, each) for each in reversed(inner)]
            case {"type": "Feature", "geometry": geometry}:
                todo.append((_name(item.get("properties")), geometry))
            case {"type": "Point" | "Polygon" | "MultiPolygon"}:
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
    """Return a closed ring that goes the short way across the date line, with points along its edges."""
    closed = np.vstack([ring, ring[:1]])
    closed[:, 0] = np.unwrap(closed[:, 0], period=360)
    pieces = np.maximum(np.ceil(np.abs(np.diff(closed, axis=0)).max(axis=1) / _STEP), 1)
    if pieces.sum() > _MOST_POSITIONS:
        raise ConsentError(msg("scene-geo-large", most=_MOST_POSITIONS))
    known, wanted = np.append(0, pieces.cumsum()), np.arange(pieces.sum() + 1)
    return np.stack([np.interp(wanted, known, column) for column in closed.T], axis=1)


def _direction(degrees: Floats) -> Floats:
    """Map positions to unit vectors on a sphere, keeping the ellipsoid's area between latitudes."""
    longitude, latitude = np.radians(degrees).T
    sine = _zone(np.sin(latitude)) / _zone(np.ones(()))
    cosine = np.sqrt(np.maximum(1 - sine**2, 0))
    return np.stack([cosine * np.cos(longitude), cosine * np.sin(longitude), sine], axis=-1)


def _zone(sine: Floats) -> Floats:
    """Return the ellipsoid's area between the equator and a latitude, up to a constant factor."""
    scaled = _ECCENTRICITY * sine
    return np.asarray(scaled / (1 - scaled**2) + np.arctanh(scaled))


def _degrees_of(directions: Floats) -> Floats:
    """Return the longitudes and latitudes that :func:`_direction` maps to some vectors."""
    x, y, z = directions.T
    on_sphere = latitude = np.arctan2(z, np.hypot(x, y))
    for _ in range(5):
        sine = np.clip(_zone(np.sin(latitude)) / _zone(np.ones(())), -1, 1)
        latitude = latitude + on_sphere - np.arcsin(sine)
    return np.asarray(np.degrees([np.arctan2(y, x), latitude]).T)


def _frame(centre: Floats) -> Floats:
    """Return the unit vectors east, north and up at ``centre``, as the columns of a matrix."""
    up, longitude = _direction(centre), np.radians(centre[0])
    east = np.array([-np.sin(longitude), np.cos(longitude), 0])
    return np.stack([east, np.cross(up, east), up], axis=1)


def _projected(degrees: Floats, centre: Floats) -> Floats:
    """Apply Lambert's azimuthal equal-area projection, which gives kilometres."""
    local = _direction(degrees) @ _frame(centre)
    if (local[..., 2] <= 0).any():
        raise ConsentError(msg("scene-geo-hemisphere"))
    return np.asarray(_RADIUS * local[..., :2] * np.sqrt(2 / (1 + local[..., 2:])))


def multipolygon(shape: Any) -> dict[str, Any]:
    """Write a shape as a GeoJSON ``MultiPolygon``, whose outer rings run anticlockwise."""
    import shapely

    parts = [part for part in shapely.get_parts(shapely.orient_polygons(shape)) if part.area]
    rings = [
        [shapely.get_coordinates(ring).tolist() for ring in shapely.get_rings(part)]
        for part in parts
    ]
    return {"type": "MultiPolygon", "coordinates": rings}


def region_in_degrees(scene: Scene, shape: Any) -> dict[str, Any]:
    """Project a shape in a scene back to longitude and latitude. Return GeoJSON, cut at the date line."""
    import shapely

    centre = np.array(scene.origin)

    def unprojected(flat: Floats) -> Floats:
        square = ((flat / _RADIUS) ** 2).sum(axis=1, keepdims=True).clip(0, 4)
        local = np.hstack([flat / _RADIUS * np.sqrt(1 - square / 4), 1 - square / 2])
        degrees = _degrees_of(local @ _frame(centre).T)
        degrees[:, 0] = (degrees[:, 0] - centre[0] + 180) % 360 - 180 + centre[0]
        return degrees

    curved = shapely.transform(shape.segmentize(scene.width / 200), unprojected)
    whole, world = shapely.make_valid(curved, method="structure"), shapely.box(-180, -90, 180, 90)
    turns = (shapely.transform(whole, partial(np.add, (turn, 0))) for turn in (-360, 0, 360))
    return multipolygon(shapely.union_all([each & world for each in turns]))


def _corners(hull: Any, digits: int) -> tuple[Point, ...]:
    """Return a hull's corners as short decimals that form an exactly convex polygon, without the flattest ones."""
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
