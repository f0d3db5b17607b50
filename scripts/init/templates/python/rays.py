# {{greeting}}
GREETING = {
    "name": "my-code",
    "suites": ["rays"],
    "tolerance": 1e-6,
    "precision": "float64",
    "fromInside": "exit",
}


# {{fields}}
def answer(request):
    # FILL IN: call your code here. This example knows only a sphere.
    shape = request["shape"]
    if shape["kind"] != "sphere":
        return {"skip": "not a sphere"}
    radius = shape["radius"]
    offset = [c - o for c, o in zip(shape["centre"], request["origin"])]
    length = math.hypot(*request["direction"])
    unit = [d / length for d in request["direction"]]
    # The ray's line is closest to the centre, `across` from it, at the length `along` from the origin.
    along = sum(o * u for o, u in zip(offset, unit))
    across = math.dist(offset, [along * u for u in unit])
    if across > radius:
        return {"hit": False}
    half_chord = math.sqrt((radius - across) * (radius + across))
    first = along - half_chord if along >= half_chord else along + half_chord
    return {"hit": True, "t": first / length} if first >= 0 else {"hit": False}
