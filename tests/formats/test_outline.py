"""GeoJSON outlines: true areas, hulls, sites, and mistakes."""

import json
import math

import numpy as np
import pytest
import shapely
from scipy.integrate import quad

from consent_core import ConsentError
from consent_core.formats.geojson import read_outline, region_in_degrees
from consent_core.formats.scenes import presets, read_scene, scene_data, scene_from, write_scene
from consent_core.screens.map.edits import next_site_name, with_site, without_site
from consent_core.screens.map.scene_history import SceneWorkspace

SCHOOL = presets()["far-minority"].scene


def box(west, south, east, north):
    return [[west, south], [east, south], [east, north], [west, north], [west, south]]


def polygon(*rings):
    return {"type": "Polygon", "coordinates": list(rings)}


def feature(geometry, **properties):
    return {"type": "Feature", "properties": properties, "geometry": geometry}


def true_area(width, south, north):
    """In km², from the ellipsoid's two radii of curvature."""
    a, flat = 6378.137, 1 / 298.257223563
    e2 = flat * (2 - flat)

    def strip(at):
        return a * a * (1 - e2) * math.cos(at) / (1 - e2 * math.sin(at) ** 2) ** 2

    return math.radians(width) * quad(strip, math.radians(south), math.radians(north))[0]


@pytest.mark.parametrize(
    ("west", "south", "east", "north"),
    [
        (13.1, 52.4, 13.7, 52.7),
        (-0.001, 0, 0.001, 0.001),
        (179.8, -17, -179.9, -16.8),
        (15, 78, 15.5, 78.1),
    ],
)
def test_a_box_keeps_its_area_and_its_north(west, south, east, north):
    found = read_outline(polygon(box(west, south, east, north)))
    assert found.is_convex and len(found.scene.polygon) <= 8
    assert found.scene.area == pytest.approx(
        true_area((east - west) % 360, south, north), rel=0.002
    )
    assert np.ptp(found.scene.corners[:, 1]) == pytest.approx((north - south) * 111.2, rel=0.01)
    assert np.abs(found.scene.corners.mean(axis=0)).max() < 0.3 * found.scene.width
    assert read_scene(write_scene(found.scene)) == found.scene


def test_parts_far_apart_keep_their_areas():
    parts = [[box(0, 0, 10, 10)], [box(5, 55, 15, 65)]]
    found = read_outline({"type": "MultiPolygon", "coordinates": parts})
    south, north = sorted(map(shapely.Polygon, found.rings), key=lambda part: part.centroid.y)
    assert not found.is_convex and south.centroid.x < north.centroid.x
    assert south.area == pytest.approx(true_area(10, 0, 10), rel=0.02)
    assert found.scene.area * (1 - found.added) == pytest.approx(
        true_area(10, 0, 10) + true_area(10, 55, 65), rel=0.002
    )


def test_a_hole_is_not_convex_and_a_round_outline_loses_corners():
    assert read_outline(
        polygon(box(0, 0, 1, 1), box(0.25, 0.25, 0.75, 0.75))
    ).added == pytest.approx(0.25, abs=0.001)
    ring = shapely.Point(0, 0).buffer(0.1, quad_segs=500)
    found = read_outline(json.loads(shapely.to_geojson(ring)))
    assert found.is_convex and 24 <= len(found.scene.polygon) <= 64
    assert found.scene.area == pytest.approx(true_area(0.2, -0.1, 0.1) * math.pi / 4, rel=0.005)


def test_points_become_sites_with_names_of_their_own():
    points = [
        ([0.1, 0.1, 55], "Mill"),
        ([0.2, 0.2], "mill"),
        ([0.3, 0.3], None),
        ([170, 5], "Far"),
        ([2, 2], "Out"),
    ]
    features = [feature({"type": "Point", "coordinates": at}, name=name) for at, name in points]
    features += [feature(None), feature(polygon(box(0, 0, 1, 1)[::-1]), NAME="Vale")]
    found = read_outline({"type": "FeatureCollection", "features": features})
    assert [name for name, _ in found.scene.sites] == ["Mill", "mill (2)", "Site 3"]
    assert (found.scene.title, found.left_out) == ("Vale", 2)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({"type": "LineString", "coordinates": box(0, 0, 1, 1)}, "no Polygon"),
        ({"type": "Topology", "objects": {}}, "“Topology”.*as GeoJSON"),
        ({"type": "FeatureCollection", "features": [3]}, "where a feature"),
        ({"type": "Polygon", "coordinates": box(0, 0, 1, 1)}, "Shape 1.*nested"),
        (polygon([["0", "0"], ["1", "0"], ["1", "1"]]), "not in quotes"),
        (polygon(box(390000, 5810000, 391000, 5811000)), "390000.*WGS 84"),
        (polygon(box(37, -122, 38, -121)), "longitude first"),
        (polygon(box(0, math.nan, 1, 1)), "not a longitude"),
        (polygon([[0, 0], [0, 1], [0, 2], [0, 0]]), "no area"),
        (
            {"type": "MultiPolygon", "coordinates": [[box(x, 0, x + 5, 5)] for x in (0, 10, 170)]},
            "half of the globe",
        ),
    ],
)
def test_mistakes(data, message):
    with pytest.raises(ConsentError, match=message):
        read_outline(data)


def test_a_hull_waits_for_an_answer():
    here = SceneWorkspace(SCHOOL, (0.1, 0.1))
    bent = json.dumps(polygon([[0, 0], [1, 0], [0.3, 0.3], [0, 1], [0, 0]])).encode()
    here.load_file(bent)
    assert here.is_hull_offered and here.scene == SCHOOL
    here.answer_hull(False)
    assert not here.is_hull_offered and here.scene == SCHOOL
    here.load_file(bent)
    here.answer_hull(True)
    assert not here.is_hull_offered and not here.scene.voters and here.scene.holds(here.point)
    here.undo()
    assert not here.is_hull_offered and here.scene == SCHOOL


def test_sites_never_clash():
    scene = SCHOOL
    for name in ("", "", "Mill", " MILL ", "Mill"):
        scene = with_site(scene, name, (0.5, 0.5))
    scene = without_site(without_site(scene, "Site 1"), "Mill")
    assert [name for name, _ in scene.sites] == ["Site 2", "MILL (2)", "Mill (3)"]
    sites = [{"at": [0, 0], "name": "Site 2"}, {"at": [0, 0]}, {"at": [0, 0], "name": "Site 2"}]
    scene = scene_from(scene_data(SCHOOL) | {"sites": sites})
    assert [name for name, _ in scene.sites] == ["Site 2", "Site 3", "Site 2 (2)"]
    assert next_site_name(scene) == "Site 4"


@pytest.mark.parametrize(("west", "parts"), [(13, 1), (179.9, 2)])
def test_a_region_goes_back_to_longitude_and_latitude(west, parts):
    ring = [[west, 52], [west + 0.2, 52], [west + 0.2, 52.1], [west, 52.1], [west, 52]]
    scene = read_scene(write_scene(read_outline({"type": "Polygon", "coordinates": [ring]}).scene))
    back = shapely.geometry.shape(region_in_degrees(scene, shapely.Polygon(scene.corners)))
    assert (len(back.geoms), back.area) == (parts, pytest.approx(0.02, rel=0.002))
    assert back.bounds[1::2] == pytest.approx((52, 52.1), abs=1e-4)
    assert shapely.contains_xy(back, west + 0.001, 52.05)
