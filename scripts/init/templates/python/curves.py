from fractions import Fraction

# {{greeting}}
GREETING = {"name": "my-code", "suites": ["curves"], "tolerance": 1e-6, "precision": "float64"}


# {{fields}}
def answer(request):
    # FILL IN: call your code here. This example knows only a sphere and a plane.
    shapes = {shape["kind"]: shape for shape in request.get("shapes", [])}
    if "sphere" not in shapes or "plane" not in shapes:
        return {"skip": "not a sphere and a plane"}
    sphere, plane = shapes["sphere"], shapes["plane"]
    centre, point, axis = (
        [float(Fraction(x)) for x in vector] for vector in (sphere["centre"], plane["centre"], plane["axis"])
    )
    radius = float(Fraction(sphere["radius"]))
    normal = [x / math.hypot(*axis) for x in axis]
    height = sum((c - p) * n for c, p, n in zip(centre, point, normal))
    foot = [c - height * n for c, n in zip(centre, normal)]
    gap = abs(height) - radius
    if gap > request["tolerance"] / 2:
        return {"curves": []}
    if gap >= 0:
        return {"curves": [{"kind": "point", "at": foot}]}
    circle_radius = math.sqrt((radius - height) * (radius + height))
    return {"curves": [{"kind": "circle", "centre": foot, "normal": normal, "radius": circle_radius}]}
