# {{greeting}}
GREETING = {"name": "my-code", "suites": ["booleans"], "tolerance": 1e-6, "precision": "float64"}


# {{fields}}
def answer(request):
    # FILL IN: call your code here. This example knows only the volume of a combination of two spheres.
    shape = request["shape"]
    if [part["kind"] for part in shape.get("parts", [])] != ["sphere", "sphere"]:
        return {"skip": "not two spheres"}
    a, b = shape["parts"]
    r, s, d = a["radius"], b["radius"], math.dist(a["centre"], b["centre"])
    first, second = 4 / 3 * math.pi * r**3, 4 / 3 * math.pi * s**3
    if d >= r + s:
        common = 0
    elif d <= abs(r - s):
        common = min(first, second)
    else:
        common = math.pi * (r + s - d) ** 2 * (d * d + 2 * d * (r + s) - 3 * (r - s) ** 2) / (12 * d)
    volumes = {"union": first + second - common, "intersection": common, "difference": first - common}
    return {"volume": max(volumes[shape["kind"]], 0)}
