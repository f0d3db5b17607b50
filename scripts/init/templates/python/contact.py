from fractions import Fraction

# {{greeting}}
GREETING = {"name": "my-code", "suites": ["contact"]}


# {{fields}}
def answer(request):
    # FILL IN: call your code here. This example knows only a sphere and a plane, in exact fractions.
    if "shapes" not in request:
        return {"skip": "no shapes"}
    sphere, plane = request["shapes"]
    if plane["kind"] != "plane" or len(set(sphere.get("radii", []))) != 1:
        return {"skip": "not a sphere and a plane"}
    centre, point, axis = (
        [Fraction(x) for x in vector] for vector in (sphere["centre"], plane["centre"], plane["axis"])
    )
    # The centre's height above the plane and the radius are both multiplied by the length of the axis.
    height = sum((c - p) * n for c, p, n in zip(centre, point, axis))
    reach_squared = Fraction(sphere["radii"][0]) ** 2 * sum(n * n for n in axis)
    if height**2 < reach_squared:
        return {"contact": "transversal", "side": "both"}
    contact = "tangent" if height**2 == reach_squared else "none"
    return {"contact": contact, "side": "positive" if height > 0 else "negative"}
